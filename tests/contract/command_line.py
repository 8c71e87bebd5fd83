"""The command line as lines of text: each command, argument, flag and choice."""

import argparse
from importlib import import_module

from topaas.cli import COMMANDS

REQUIRED = " is required"


def present_commands():
    lines = []
    for name, (module, _summary) in COMMANDS.items():
        parser = argparse.ArgumentParser(add_help=False)
        import_module(module).add_arguments(parser)
        lines += lines_of(parser, f"topaas {name}")
    return lines


def lines_of(parser, command):
    yield command
    positions = (f"#{number}" for number in range(1, len(parser._actions) + 1))
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, inner in action.choices.items():
                yield from lines_of(inner, f"{command} {name}")
        elif not isinstance(action, argparse._HelpAction):
            for name in action.option_strings or [next(positions)]:
                yield f"{command}: {name}" + ("" if action.nargs == 0 else " VALUE")
                yield from (f"{command}: {name} {choice}" for choice in action.choices or ())
                if action.required:
                    yield f"{command}: {name}{REQUIRED}"


def broken_commands(released, present):
    gone = [f"{line} is gone" for line in released if line not in present and not line.endswith(REQUIRED)]
    new = [line for line in present if line not in released and line.partition(":")[0] in released]
    return gone + [line for line in new if line.endswith(REQUIRED)]
