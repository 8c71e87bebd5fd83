from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from assessments.models import Module
from assessments.services import drafts, software
from topaas.audit import chain
from topaas.audit.models import LogEntry
from topaas.audit.states import apply_patch, as_state, patch_between


def test_an_entry_says_who_did_what(assessor, assessment):
    changed = drafts.change_answers(actor=assessor, assessment=assessment, answers={4: {"evidence": "Newer"}})
    entry = LogEntry.objects.latest("sequence")
    assert (entry.actor_name, entry.action, entry.project_id, entry.record_id) == (
        *("assessor", "assessment.answers_changed", assessment.project_id, assessment.pk),
    )
    assert entry.before == {"answers": {"4": {"evidence": "Report 4"}}}
    assert entry.after == {"answers": {"4": {"evidence": "Newer"}}}
    assert assessment.updated_at < changed.updated_at <= entry.at


def test_a_write_that_changes_nothing_leaves_no_entry(assessor, module):
    entries = LogEntry.objects.count()
    assert software.update_module(actor=assessor, module=module, name=f" {module.name} ").edition == module.edition
    assert LogEntry.objects.count() == entries


def test_no_write_without_its_entry(assessor, project):
    with mock.patch.object(chain, "append", side_effect=OSError), pytest.raises(OSError):  # noqa: PT011
        software.create_module(actor=assessor, project=project, name="Lost")
    assert not Module.objects.exists()


def test_no_password_hash_reaches_the_log(assessor):
    assert LogEntry.objects.filter(action="user.password_set", record_id=assessor.pk).exists()
    assert assessor.password not in str(list(LogEntry.objects.values()))


keys = st.sampled_from("abc")
values = st.recursive(
    st.none() | st.text(max_size=1) | st.lists(st.integers()), lambda inner: st.dictionaries(keys, inner)
)
states = st.dictionaries(keys, values).map(as_state)


@given(states, states)
def test_a_patch_leads_from_one_state_to_the_other(old, new):
    apply_patch(old, patch_between(old, new))
    assert old == new
