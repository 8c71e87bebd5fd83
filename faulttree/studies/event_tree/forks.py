"""The tree that the sequences make. Every combination of answers must lead to exactly one of them."""

from collections.abc import Iterator
from dataclasses import dataclass

from faulttree.studies.event_tree.document import Answers, Basis, EventTree, Question, Sequence
from faulttree.studies.fields import Fault, refuse_faults
from topaas.i18n import gettext as _


@dataclass(frozen=True)
class Fork:
    column: int
    question: Question
    basis: Basis
    branches: dict[str, "Branch"]
    """By state."""


Branch = Fork | Sequence
Steps = tuple[tuple[Fork, str], ...]


def walk(branch: Branch, steps: Steps = ()) -> Iterator[tuple[Sequence, Steps]]:
    """From the top of the diagram down."""
    if isinstance(branch, Sequence):
        yield branch, steps
    else:
        for state, further in branch.branches.items():
            yield from walk(further, (*steps, (branch, state)))


def steps_text(steps: Steps) -> str:
    return "; ".join(f"{fork.question.name}: {fork.question.label(state)}" for fork, state in steps)


def grow(tree: EventTree) -> Branch:
    grower = _Grower(tree)
    root = grower.branch(list(range(len(tree.sequences))), {}, 0)
    if not grower.faults:
        for case in (case for question in tree.questions for case in question.cases):
            if case.path not in grower.applied:
                message = _("No path comes to this question with these answers. Mend or remove this exception.")
                grower.faults.append((f"{case.path}.when", message))
    refuse_faults(grower.faults)
    return root


class _Grower:
    """After a fault, what it returns means nothing."""

    def __init__(self, tree: EventTree) -> None:
        self.tree = tree
        self.faults: list[Fault] = []
        self.applied: set[str] = set()

    def branch(self, indices: list[int], answers: Answers, start: int) -> Branch:
        sequences, questions = self.tree.sequences, self.tree.questions
        for column in range(start, len(questions)):
            name = questions[column].name
            if asking := [index for index in indices if name in sequences[index].path]:
                for index in indices if len(asking) < len(indices) else ():
                    if name not in sequences[index].path:
                        message = _(
                            "“%(name)s” skips “%(question)s”, which “%(other)s” answers after the same start, "
                            "so the paths overlap. Answer it in both, or in neither."
                        )
                        words = {"name": sequences[index].name, "question": name, "other": sequences[asking[0]].name}
                        self.faults.append((f"sequences.{index}.path", message % words))
                return self._fork(asking, answers, column) if asking == indices else sequences[indices[0]]
        for index in indices[1:]:
            message = _("“%(name)s” has the same path as “%(other)s”, so they overlap. Remove one.")
            words = {"name": sequences[index].name, "other": sequences[indices[0]].name}
            self.faults.append((f"sequences.{index}.path", message % words))
        return sequences[indices[0]]

    def _fork(self, indices: list[int], answers: Answers, column: int) -> Fork:
        question, branches = self.tree.questions[column], {}
        for state in question.states:
            further = {**answers, question.name: state}
            if taking := [index for index in indices if self.tree.sequences[index].path[question.name] == state]:
                branches[state] = self.branch(taking, further, column + 1)
            else:
                message = _("The paths leave a gap: no sequence starts with %(path)s. Add one.")
                self.faults.append((f"sequences.{indices[0]}.path", message % {"path": self._text(further)}))
        return Fork(column, question, self._basis(question, answers), branches)

    def _basis(self, question: Question, answers: Answers) -> Basis:
        """Of the exceptions that fit, the one that has all the conditions of the others."""
        fitting = [case for case in question.cases if case.when.items() <= answers.items()]
        best = max(fitting, key=lambda case: len(case.when), default=question.basis)
        for case in fitting:
            if case is not best and not case.when.items() < best.when.items():
                message = _("Two exceptions of “%(question)s” fit the path %(path)s. Make one more specific.")
                self.faults.append(
                    (f"{case.path}.when", message % {"question": question.name, "path": self._text(answers)})
                )
        self.applied.add(best.path)
        return best

    def _text(self, answers: Answers) -> str:
        asked = (question for question in self.tree.questions if question.name in answers)
        return "“" + "; ".join(f"{one.name}: {one.label(answers[one.name])}" for one in asked) + "”"
