"""`topaas tree`: analyse a fault tree, without a database."""

import argparse
import gc
import json
import sys
from pathlib import Path

from faulttree.commands.progress import terminal_progress
from faulttree.commands.report import report
from faulttree.commands.running import ending_at_once, number_argument
from faulttree.engine import Limits, Model, analyse
from faulttree.engine.formulas import FORMULAS
from faulttree.engine.quantities import quantify
from faulttree.formats import MAX_BYTES, read_model, write_mef, write_sheet, write_workbook
from topaas.columns import for_terminal
from topaas.errors import TopaasError
from topaas.i18n import gettext as _


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add, limits = parser.add_argument, Limits()
    add("files", nargs="+", metavar="FILE", help=_("Open-PSA MEF files or tree sheets that together make one model"))
    add("--format", choices=("table", "json"), default="table", help=_("How to print the results."))
    # These were short for --format before there was --formulas.
    add(
        "--f",
        "--fo",
        "--for",
        "--form",
        dest="format",
        choices=("table", "json"),
        default="table",
        help=argparse.SUPPRESS,
    )
    add("--cut-sets", type=_whole, metavar="N", help=_("count the minimal cut sets and list the N most probable"))
    add("--importance", action="store_true", help=_("give the importance of every event"))
    add("--gates", action="store_true", help=_("give the probability of every gate"))
    add(
        "--mission-time",
        type=number_argument,
        metavar="HOURS",
        help=_("for events that are not repaired (default: 8760)"),
    )
    add("--formulas", choices=FORMULAS, default="default", help=_("the default, first-order forms, or forms for pairs"))
    add("--reliability", action="store_true", help=_("give R(t) up to the mission time and the MTTF, without repair"))
    add("--samples", type=_whole, default=0, metavar="N", help=_("estimate the uncertainty from N Monte Carlo draws"))
    add("--seed", type=_whole, default=0, help=_("for those draws (default: 0)"))
    add("--sheet", metavar="NAME", help=_("The sheet to read, if a workbook has several tables."))
    add(
        "--export",
        type=Path,
        metavar="FILE",
        help=_("write the model to a new .xml, .csv or .xlsx file, and analyse nothing"),
    )
    default = _("default: %(default)s")
    add("--time-limit", type=number_argument, default=limits.seconds, metavar="SECONDS", help=default)
    add("--node-limit", type=_whole, default=limits.nodes, metavar="N", help=default)
    add("--size-limit", type=number_argument, default=MAX_BYTES / 1e6, metavar="MB", help=default)


def run(arguments: argparse.Namespace) -> None:
    # A large model is a great many objects without cycles; collecting every 700 of them is wasted time.
    gc.set_threshold(200_000)
    limits = Limits(nodes=arguments.node_limit, seconds=arguments.time_limit)
    model = read_model(arguments.files, max_bytes=int(arguments.size_limit * 1e6), sheet=arguments.sheet)
    if arguments.export:
        _export(model, arguments.export, arguments.mission_time)
        return
    with ending_at_once():
        _analyse(model, limits, arguments)


def _analyse(model: Model, limits: Limits, arguments: argparse.Namespace) -> None:
    with terminal_progress(limits.seconds) as progress:
        analysis = analyse(
            model,
            mission_time=arguments.mission_time,
            cut_sets=arguments.cut_sets,
            importance=arguments.importance,
            gates=arguments.gates,
            samples=arguments.samples,
            seed=arguments.seed,
            formulas=arguments.formulas,
            reliability=arguments.reliability,
            limits=limits,
            progress=progress,
        )
    for warning in analysis.warnings:
        print(_("Note: %(note)s") % {"note": for_terminal(warning)}, file=sys.stderr)
    sys.set_int_max_str_digits(0)  # a count of cut sets can have thousands of digits
    if arguments.format == "json":
        print(json.dumps(analysis.as_data(), ensure_ascii=False, indent=2, allow_nan=False))
    else:
        print("\n".join(report(analysis)))


def _export(model: Model, path: Path, mission_time: float | None) -> None:
    writers = {".xml": write_mef, ".csv": write_sheet, ".xlsx": write_workbook}
    if path.suffix.lower() not in writers:
        raise TopaasError(_("%(file)s: Give a name that ends in .xml, .csv or .xlsx.") % {"file": path})
    quantify(model, mission_time)  # refuses bad figures
    content = writers[path.suffix.lower()](model)
    try:
        with path.open("xb") as file:
            file.write(content)
    except OSError as error:
        message = _("Cannot write %(file)s (%(cause)s). Give the name of a new file in a folder that you can write to.")
        raise TopaasError(message % {"file": path, "cause": error.strerror}) from None


def _whole(text: str) -> int:
    if not (number := number_argument(text)).is_integer():
        raise argparse.ArgumentTypeError(_("Enter a whole number."))
    return int(number)
