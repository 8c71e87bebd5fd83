"""The manual names every route, command and option, and none that does not exist."""

import argparse
import re
import shlex
from importlib import import_module
from itertools import takewhile

import pytest
from django.core.management import get_commands
from drf_spectacular.generators import SchemaGenerator

from tests.manual.pages import PAGES, tables, text_of
from topaas.cli import COMMANDS

MODELS = ("trees", "block-diagrams", "event-trees", "bowties", "maintenance-plans")
OPTIONS_ARE_IN = {
    "score": "score-sheets.md",
    "tree": "fault-trees.md",
    "maintenance": "maintenance.md",
    "export": "exports.md",
}


def documented_routes():
    """Each with its methods, or with none for a collection and its records."""
    cells = (row[0] for header, *rows in tables("api.md") if header[0] == "Route" for row in rows)
    record = path = methods = None
    for text in re.findall(r"`(.+?)`", " ".join(cells)):
        if text.startswith("."):
            yield path.rpartition(".")[0] + text, methods
            continue
        *methods, path = text.partition("?")[0].replace(",", "").split()
        if not methods:
            record = path + "{id}/"
            yield record, []
        path = path.replace("…/", record)
        yield path, methods


def pattern_of(path):
    """The schema has one route for all plots and file formats, where the manual may name each."""
    parts = re.split(r"\{(\w+)\}", path.removeprefix("/api/v1/"))
    fill = [r"[\w{}-]+" if name in ("name", "what", "extension") else r"\{\w+\}" for name in parts[1::2]]
    return "".join(re.escape(text) + hole for text, hole in zip(parts[::2], [*fill, ""], strict=True))


def test_the_api_page_has_exactly_the_routes_that_exist():
    schema = SchemaGenerator().get_schema(public=True)["paths"]
    real = {pattern_of(path): {method.upper() for method in methods} for path, methods in schema.items()}
    named, unknown = set(), []
    for route, methods in documented_routes():
        for path in {route.replace("MODELS", kind) for kind in MODELS}:
            found = {pattern for pattern in real if re.fullmatch(pattern, path) and set(methods) <= real[pattern]}
            named |= found
            unknown += [] if found else [path]
    assert (unknown, real.keys() - named) == ([], set())


def parser_of(command):
    parser = argparse.ArgumentParser(prog=command, allow_abbrev=False)
    import_module(COMMANDS[command][0]).add_arguments(parser)
    return parser


def words_of(parser):
    """Its options and subcommands, and theirs."""
    for action in parser._actions:
        if action.help != argparse.SUPPRESS:
            yield from set(action.option_strings) - {"-h", "--help"}
        if isinstance(action, argparse._SubParsersAction):
            for name, subparser in action.choices.items():
                yield from (f"{parser.prog} {name}", *words_of(subparser))


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_and_its_options_are_described(command):
    assert f"topaas {command}" in text_of("command-line.md")
    page = text_of(OPTIONS_ARE_IN.get(command, "command-line.md"))
    assert [word for word in words_of(parser_of(command)) if not re.search(rf"{word}(?![\w-])", page)] == []


def command_lines(page):
    """Each with whether it must be complete: one in a block of code is, unless it is a synopsis."""
    text = text_of(page).replace("\\\n", " ").replace("\\|", "/")
    for line in re.findall(r"`topaas ([a-z][^`]*)`", text):
        yield line, False
    start = r"^(?: {4})?(?:\$ |ExecStart=)?(?:[A-Z_]+=\S* )*(?:\w+=\$\()?(?:\S*[/\\])?topaas "
    for line in re.findall(start + r"([a-z].*)", text, re.MULTILINE):
        yield line, "[" not in line


def up_to_a_pipe(line):
    words = shlex.shlex(line, posix=True, punctuation_chars=True)
    words.whitespace_split = True
    return takewhile(lambda word: word.strip(words.punctuation_chars), words)


@pytest.mark.parametrize("page", [page for page in PAGES if any(command_lines(page))])
def test_every_command_line_is_one_that_the_program_takes(page):
    for line, complete in command_lines(page):
        command, *words = up_to_a_pipe(line)
        if command not in COMMANDS:
            assert command in get_commands(), line
        elif complete:
            parser_of(command).parse_args(words)
        else:
            assert set(re.findall(r"--[\w-]+", line)) <= set(words_of(parser_of(command))), line
