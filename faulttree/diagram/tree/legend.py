"""What each symbol and mark means."""

from faulttree.diagram.shapes import Font, Group, Picture, Shape, Words
from faulttree.diagram.tree import symbols
from faulttree.diagram.tree.symbols import symbol
from topaas.i18n import gettext as _
from topaas.pdf.styles import RED

_WIDTH, _HEIGHT = 76, 52


def legend_entries() -> list[tuple[Picture, str]]:
    entries: list[tuple[list[Shape], str]] = [
        (symbol("or"), _("OR: at least one input occurs")),
        (symbol("and"), _("AND: all inputs occur")),
        (symbol("atleast", "k/n"), _("Voting: at least k of the n inputs occur")),
        (symbol("xor"), _("XOR: an odd number of inputs occur")),
        (symbol("not"), _("NOT: the input does not occur")),
        (symbol("nand"), _("NAND: not all inputs occur")),
        (symbol("nor"), _("NOR: no input occurs")),
        (symbol("basic"), _("Basic event")),
        (symbol("member"), _("Member of a common-cause group")),
        (symbol("undeveloped"), _("Undeveloped event")),
        (symbol("house"), _("House event: set to true or false")),
        (symbol("transfer", "2"), _("Transfer in: continued on the sheet with this number")),
        ([Group(symbols.transfer_out("2"), 34, 44)], _("Transfer out: used on another sheet")),
        ([*symbol("basic", software=True), *symbols.software_tag(0, 18)], _("Software")),
        (symbols.repeat_tag(0, 22, 2), _("One and the same event, used this many times")),
        ([*symbol("basic", dominant=True), symbols.star(0, 24)], _("Dominant cut set, and its way to the top")),
        ([Words(0, 29, "!", Font(20, RED, bold=True))], _("The figure is missing, or the software counts as 1")),
        ([Words(0, 28, "≤", Font(18, bold=True))], _("An upper bound, not the exact probability")),
    ]
    return [(Picture(_WIDTH, _HEIGHT, [Group(shapes, _WIDTH / 2, 4)]), meaning) for shapes, meaning in entries]
