"""Small changes to a file that mostly keep its format, so that they reach past the parser."""

import csv
import io
import json
import re
import zlib
from contextlib import suppress
from copy import deepcopy
from zipfile import BadZipFile, ZipFile

from lxml import etree

from faulttree.engine.components import FIELDS, REQUIRED
from faulttree.engine.operators import DEFINITIONS

NUMBERS = [0, 1, -1, 2, 3, 7, 0.5, -0.0, 1e-5, 1e-9, 1 - 1e-16, 1e-160, 1e-300, 5e-324, 1000, 8760, 1e9, 1e15, 1e160]
NUMBERS += [1e300, 1.7e308, 2**31, 2**53, 2**63, 10**400]
TEXTS = [
    *("", " ", "nan", "inf", "1e999", "1e-999", "1e99999999", "9" * 5000, "1/0", "1/3", "1,5", "1.000", "²", "٣", "5%"),
    *("true", "NVT", "#N/A", "=1", "'=1", "_x000D_", "_xD800_", "a.b", "a b", "a;b", "a\nb", "\t", "\x85", "\u200b"),
    *("\0", "\x1b", "\ud800", "\uffff", "e\u0301", "ß", "%s %(x)s {0}", "<&\"'>", "x" * 300, "[" * 3000, "{}", "[]"),
    *("0001-01-01", "9999-12-31", "31-02-2020", "1e308 years", "1e-320/year", "A1", "XFD1048576", "A1:B2", "B9:A1"),
]
WORDS = [
    *DEFINITIONS,
    *FIELDS,
    *REQUIRED,
    "xor",
    "nand",
    "nor",
    "atleast",
    "house",
    "undeveloped",
    "MGL",
    "alpha-factor",
]
_NUMBER = re.compile(r"-?[0-9.]+(e-?[0-9]+)?", re.I)


def mutated(content, other, random):
    """`other` is a file of the same reader, to borrow from."""
    if random.random() > 0.07:
        with suppress(ValueError, LookupError, RuntimeError, EOFError, BadZipFile, zlib.error, csv.Error, etree.Error):
            return _in_its_format(content, other, random)
    return _bytes(content, other, random)


def _in_its_format(content, other, random):
    changes = {b"P": _zip, b"<": _xml, b"{": _json, b"[": _json, b"\xd0": _bytes}
    return changes.get(content[:1], _csv)(content, other if other[:1] == content[:1] else content, random)


def _bytes(content, other, random):
    start, length = random.randrange(len(content) + 1), random.choice([1, 1, 2, 4, 16])
    new = random.choice([random.randbytes(length), b"\xff" * length, b"\0" * length, other[start // 2 :][:length]])
    # In a binary file nearly every offset matters, so mostly the length is kept.
    return content[:start] + new + content[start + random.choice([length] * 6 + [0, 2 * length, len(content)]) :]


def _text(old, known, random):
    if _NUMBER.fullmatch(old) and random.random() < 0.8:
        return str(random.choice(NUMBERS))
    return str(random.choice(random.choice([TEXTS, TEXTS, WORDS, NUMBERS, known, known, known])))


def _zip(content, _other, random):
    with ZipFile(io.BytesIO(content)) as archive:
        try:
            parts = {name: archive.read(name) for name in archive.namelist()}
        except Exception as error:  # zipfile raises all sorts on what an earlier change damaged
            raise ValueError from error
    main = [name for name in parts if re.search(r"sheet\d+\.xml$|sharedStrings|^content|^manifest", name)]
    name = random.choice(main if random.random() < 0.85 else list(parts))
    parts[name] = mutated(parts[name], parts[random.choice(main)], random)
    if random.random() < 0.02:
        del parts[name]
    file = io.BytesIO()
    with ZipFile(file, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return file.getvalue()


def _xml(content, other, random):
    root = etree.fromstring(content)
    elements, donors = list(root.iter("*"))[1:], list(etree.fromstring(other).iter("*"))
    element, donor = random.choice(elements), deepcopy(random.choice(donors))
    match random.randrange(12):
        case 0:
            element.getparent().remove(element)
        case 1:
            element.addnext(random.choice([deepcopy(element), donor]))
        case 2:
            element.getparent().replace(element, donor)
        case 3:
            element.tag = random.choice([donor.tag, random.choice(WORDS)])
        case 4:
            tag = random.choice([element.tag, element.getparent().tag, "not", "neg"])
            for _ in range(random.choice([1, 1, 1, 90, 240, 1200])):
                element.addprevious(wrapper := etree.Element(tag))
                wrapper.append(element)
                element = wrapper
        case 5:
            element.attrib.update(dict([random.choice(donor.items())]))
        case _:
            slots = [(one, key) for one in elements for key in one.attrib]
            slots += [(one, None) for one in elements if (one.text or "").strip()] * 3
            element, key = random.choice(slots)
            known = [one.get(key, "") if key else one.text or "" for one, its in slots if its == key]
            if key:
                element.set(key, _text(element.get(key), known, random))
            else:
                element.text = _text(element.text, known, random)
    return etree.tostring(root)


def _slots(value):
    """Each (container, key) at any depth."""
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from _slots(value[key])


def _json(content, other, random):
    data = json.loads(content)
    slots, donors = list(_slots(data)), list(_slots(json.loads(other)))
    (holder, key), (donor, donor_key) = random.choice(slots), random.choice(donors)
    match random.randrange(12):
        case 0:
            del holder[key]
        case 1 | 2 if isinstance(holder, list):
            holder.insert(random.randrange(len(holder)), holder[key])
        case 1 | 2:
            holder[donor_key] = donor[donor_key]
        case 3:
            holder[key] = random.choice([one[its] for one, its in donors if its == key])
        case 4:
            holder[key] = random.choice([None, True, [], {}, [[]], [holder[key]], {"a": holder[key]}, float("nan")])
        case 5 | 6 | 7:
            holder, key = random.choice([(one, its) for one, its in slots if type(one[its]) in (int, float)])
            holder[key] = random.choice(NUMBERS)
        case 8 if random.random() < 0.2:
            depth, holder[key] = random.choice([50, 400, 900, 5000]), "NESTED"
            start, end = random.choice([("[", "]"), ('{"operator": "abs", "arguments": [', "]}")])
            return json.dumps(data).replace('"NESTED"', f"{start * depth}0{end * depth}").encode()
        case _:
            known = [one[its] for one, its in slots if isinstance(one[its], str)]
            holder[key] = _text(str(holder[key]), known, random)
    return json.dumps(data).encode()


def _csv(content, _other, random):
    text = content.decode()
    separator = max(",;", key=text.partition("\n")[0].count)
    rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=separator))
    filled = [(row, column) for row in rows[1:] for column, cell in enumerate(row) if cell]
    row, column = random.choice(filled)
    match random.randrange(10):
        case 0:
            rows.remove(row)
        case 1:
            rows.insert(random.randrange(len(rows)), row)
        case 2:
            row[random.randrange(len(row))] = row[column]
        case 3:
            rows[0][column] = _text("", rows[0], random)
        case _:
            row[column] = _text(row[column], [one[its] for one, its in filled if its == column], random)
    file = io.StringIO()
    csv.writer(file, delimiter=separator).writerows(rows)
    return file.getvalue().encode(errors="surrogatepass")
