from assessments.services import software
from topaas.accounts.services import projects
from topaas.audit.snapshot import read_snapshot
from topaas.history.shelves import from_each, shelves


def test_only_a_changed_project_is_worked_out_again(manager, project):
    other, asked = projects.create_project(actor=manager, name="Lock"), []

    def module_counts():
        def work_out(ids):
            asked.append(sorted(ids))
            return {one.pk: one.modules.count() for one in (project, other) if one.pk in ids}

        return from_each(shelves([other.pk, project.pk]), "modules", work_out)

    assert module_counts() == module_counts() == [0, 0]
    software.create_module(actor=manager, project=other, name="PLC")
    assert module_counts() == [0, 1]
    assert asked == [[project.pk, other.pk], [other.pk]]


def test_a_snapshot_shares_nothing(project):
    shelves([project.pk])[project.pk]["key"] = "outside"
    with read_snapshot():
        assert shelves([project.pk]) == {project.pk: {}}
        shelves([project.pk])[project.pk]["key"] = "inside"
    assert shelves([project.pk]) == {project.pk: {"key": "outside"}}
