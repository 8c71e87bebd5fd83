"""Text that each format would like to take for something else, with a mark by which to find it again."""

import re
from itertools import accumulate, takewhile

AWKWARD = '$^$<x-y a="b">\'</script></b>]]>&amp;{{7}}{%x%}%s%(a)s{0}$&_x000D_/..\\1;=1,@2\t+3\u202e\x85é'
MORE_LINES = "\n=4\n</textarea></title><!--"
MARK = re.compile(r"Mark(\d+)Mk")
_LEADS = "=+-@_"
# Wrapped text loses spaces. A character that cannot be shown becomes a space, a replacement or its code.
_UNSEEN = re.compile(r"[\s\u202e\ufffd]|\[U\+(202E|0085)\]")


class Marks:
    """Each text is different, and the same label gives the same text."""

    def __init__(self):
        self.texts = {}

    def __call__(self, label, more=""):
        number = len(self.texts)
        return self.texts.setdefault(label, f"{_LEADS[number % len(_LEADS)]}Mark{number}Mk{AWKWARD}{more}Z")

    def long(self, label):
        return self(label, MORE_LINES)

    def found_in(self, text, *, may_break=False):
        """Each mark's label, how it came out, and that text. `may_break` lets a text go on elsewhere after a line."""
        if not MARK.search(text):
            return
        lines = [_UNSEEN.sub("", line) for line in text.split("\n")]
        squeezed, ends = _UNSEEN.sub("", "".join(lines)), set(accumulate(map(len, lines)))
        labels = list(self.texts)
        for mark in MARK.finditer(squeezed):
            label, rest = labels[int(mark[1])], squeezed[mark.start() : mark.start() + 200]
            expected = _UNSEEN.sub("", self.texts[label])[1:]
            same = sum(1 for _pair in takewhile(lambda pair: pair[0] == pair[1], zip(rest, expected, strict=False)))
            if same == len(expected):
                fate = "whole"
            elif rest.startswith(f"{mark[0]}_"):
                fate = "made plain"
            elif rest[same:].startswith("…") or (may_break and mark.start() + same in ends):
                fate = "shortened"
            else:
                fate = "mangled"
            yield label, fate, rest
