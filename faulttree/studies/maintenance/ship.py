"""The thesis's `{"ship": …}` JSON into a network's content. There a thing goes by its type and id together."""

from collections.abc import Mapping
from typing import Any

from faulttree.studies.fields import Fields, as_name, as_text
from faulttree.studies.naming import Names
from topaas.i18n import gettext as _

SHIP = "ship"
Identity = tuple[str, Any]
_Part = dict[str, Any]

# Our name of each figure, and the thesis's.
_COMPONENT = {"downtime": "downtime", "repair_cost": "unexpected_repair_costs"}
_STRATEGY = {"mtbf": "MTBF", "tasks_per_year": "number_of_tasks", "cost_per_task": "expected_repair_costs"}
_KPI = {"unplanned_downtime_cost": "costs_unplanned_downtime", "planned_downtime_cost": "costs_planned_downtime"}
_LISTS = {"components": "components", "variables": "variables", "kpis": "KPIs"}


class Ship:
    """Raises InvalidInputError by the file's own paths. The figures are left for the network's reader to check."""

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.content: dict[str, list[_Part]] = {key: [] for key in _LISTS}
        self.identities: dict[str, dict[str, Identity]] = {key: {} for key in _LISTS}
        """For each list, by name."""
        self.unread: dict[str, str] = {}
        """For each field that the format does not have, where it first stands."""
        self._places = {key: f"{SHIP}.{theirs}" for key, theirs in _LISTS.items()}
        self._names = {key: Names() for key in _LISTS}
        self._known: dict[tuple[str, str, str], tuple[str, _Part]] = {}
        self.unread |= {key: key for key in data if key != SHIP}
        fields = Fields(data[SHIP], SHIP)
        for key, read in (("components", self._component), ("variables", self._variable), ("kpis", self._kpi)):
            for one in fields.objects(_LISTS[key]):
                read(one)
                self._finish(one)
        fields.raise_errors()
        for key in ("provides", "requires"):
            for one in fields.objects(f"relation_{key}"):
                self._relation(key, one)
                self._finish(one)
        self._finish(fields)
        fields.raise_errors()

    def place_of(self, path: str) -> str:
        """From a path in the content to one in the file."""
        while path and path not in self._places:
            path = path.rpartition(".")[0]
        return self._places.get(path, SHIP)

    def _finish(self, fields: Fields) -> None:
        for key in fields.unread:
            self.unread.setdefault(key, f"{fields.path}.{key}")

    def _add(self, key: str, fields: Fields, type_key: str) -> tuple[str, _Part]:
        kind, number = fields.required(type_key, _as_word, ""), fields.required("id", _as_id, "")
        path, fields.subject = f"{key}.{len(self.content[key])}", f"{kind} {number}".strip()
        part = {"name": self._names[key].claim(fields.subject)}
        self.content[key].append(part)
        self.identities[key][part["name"]] = kind, number
        self._places[path] = fields.path
        # A KPI stands among the components in the relations, so the two cannot share a type and id.
        identity = ("variable" if key == "variables" else "component", kind, _as_word(number) if number != "" else "")
        if fields.sound and self._known.setdefault(identity, (path, part))[1] is not part:
            fields.refuse("id", _("This type and id stand twice. Give one of them another id."))
        return path, part

    def _figures(self, path: str, fields: Fields, keys: Mapping[str, str]) -> _Part:
        self._places |= {path: fields.path} | {f"{path}.{ours}": f"{fields.path}.{keys[ours]}" for ours in keys}
        return {ours: fields.required(theirs, lambda value: value, None) for ours, theirs in keys.items()}

    def _variable(self, fields: Fields) -> None:
        self._add("variables", fields, "type")

    def _kpi(self, fields: Fields) -> None:
        path, kpi = self._add("kpis", fields, "type")
        kpi |= self._figures(path, fields, _KPI)

    def _component(self, fields: Fields) -> None:
        path, component = self._add("components", fields, "ctype")
        component |= self._figures(path, fields, _COMPONENT)
        component |= {key: fields.optional(key, _as_remark) for key in ("make", "type")}
        component |= {"current_strategy": fields.optional("current_strategy", _as_word), "strategies": []}
        self._places[f"{path}.current_strategy"] = f"{fields.path}.current_strategy"
        self._places[f"{path}.strategies"] = f"{fields.path}.maintenance_strategy"
        for index, one in enumerate(fields.objects("maintenance_strategy")):
            one.subject = fields.subject
            figures = self._figures(f"{path}.strategies.{index}", one, _STRATEGY)
            component["strategies"].append({"name": one.required("name", _as_word, ""), **figures})
            self._finish(one)

    def _relation(self, key: str, fields: Fields) -> None:
        owner, variable = self._find("component", fields), self._find("variable", fields)
        amount = fields.required("amount", lambda value: value, None)
        if owner and key == "provides" and owner[0].startswith("kpis"):
            fields.refuse("component_type", _("“%(name)s” is a KPI, which provides nothing.") % owner[1])
        elif owner and variable:
            amounts = owner[1].setdefault(key, [])
            path = f"{owner[0]}.{key}.{len(amounts)}"
            self._places |= {path: fields.path, f"{path}.amount": f"{fields.path}.amount"}
            amounts.append({"name": variable[1]["name"], "amount": amount})

    def _find(self, sort: str, fields: Fields) -> tuple[str, _Part] | None:
        kind, number = (fields.required(f"{sort}_{key}", _as_word, "") for key in ("type", "id"))
        found = self._known.get((sort, kind, number))
        if kind and number and not found:
            message = (
                _("There is no variable of type “%(type)s” with id %(id)s. Add it, or mend this.")
                if sort == "variable"
                else _("There is no component or KPI of type “%(type)s” with id %(id)s. Add it, or mend this.")
            )
            of_this_type = any(known[:2] == (sort, kind) for known in self._known)
            fields.refuse(f"{sort}_{'id' if of_this_type else 'type'}", message % {"type": kind, "id": number})
        return found


def _as_id(value: Any) -> Any:
    """It is given back as it came, but 1, 1.0 and "1" are one id."""
    _as_word(value)
    return value


def _as_word(value: Any) -> str:
    return as_name(_as_remark(value))


def _as_remark(value: Any) -> str:
    if type(value) is float and value.is_integer():
        value = int(value)
    return as_text(str(value) if type(value) in (int, float) else value)
