"""Every kind of record in every state, made through the services. All figures are invented."""

from datetime import date

from django.core.files.base import ContentFile

from assessments.services import attachments, drafts, observations, review, scheme_drafts, schemes, software
from faulttree.engine import Limits
from faulttree.jobs import job_of
from faulttree.services import components, failure_records, runs, studies
from faulttree.studies.jobs import perform
from faulttree.worker import transitions
from faulttree.worker.child import UNEXPECTED, Answer
from tests.backup.steps import AWKWARD, EVIDENCE
from tests.conftest import PASSWORD
from tests.examples import VALVE, with_evidence
from tests.maintenance.station import station
from tests.schemes.building import small_draft
from tests.trees.building import approve, fixed, gate, submit, task_node
from topaas import __version__
from topaas.accounts.services import archiving, identities, members, projects, tokens, users
from topaas.multilingual import in_every_language

COMPONENTS = {
    "fixed": {"probability": 0.01},
    "revealed": {"mtbf": 50_000, "repair_time": 24},
    "hidden": {"mtbf": 1e5, "repair_time": 1, "test_interval": 100, "test_duration": 1},
    "on_demand": {"probability": 0.001, "repair_time": 8, "test_interval": 730, "test_duration": 1},
    "mission": {"weibull_shape": 2.5, "weibull_scale": 1e5, "initial_age": 2e4},
}
FAILURES = {"source": "Logbook", "units": 3, "period": 87_600, "failures": 2, "repair_time": 10, "test_interval": 100}
OBSERVATIONS = {
    "field": {"demands": 200, "failures": 0, "period_start": date(2024, 1, 1), "period_end": date(2024, 12, 31)},
    "monte_carlo": {"demands": 50_000, "failures": 1},
    "expert": {"probability": 1e-4},
    "reliability_growth": {"probability": 3e-5},
}


class EveryKind:
    """Fills the database. Each record is an attribute; `token_secret` is the assessor's token."""

    def __init__(self):
        self._add_people()
        self._add_projects()
        self._add_assessments()
        self._add_observations()
        self._add_schemes()
        self._add_components()
        self._add_models()
        self._add_other_runs()

    def ids(self):
        return {name: record.pk for name, record in vars(self).items() if hasattr(record, "pk")}

    def _archived(self, record):
        return archiving.archive(actor=self.manager, record=record)

    def _add_people(self):
        self.admin = users.add_user(actor=None, username="admin", is_admin=True)
        for name in ("manager", "assessor", "reviewer", "viewer", "leaver"):
            fields = {"email": f"{name}@example.org", "full_name": name.title(), "organisation": "Example"}
            setattr(self, name, users.add_user(actor=self.admin, username=name, **fields))
        users.set_password(actor=None, user=self.assessor, password=PASSWORD)
        identities.account_for(identity=identities.Identity("https://id.example.org", "1", self.viewer.email))
        self.token, self.token_secret = tokens.create_token(actor=self.assessor, user=self.assessor, name="Script")
        self.read_only_token, _ = tokens.create_token(actor=self.admin, user=self.admin, name="Report", read_only=True)
        lost, _ = tokens.create_token(actor=self.admin, user=self.admin, name="Lost")
        self.revoked_token = tokens.revoke_token(actor=self.admin, token=lost)

    def _add_projects(self):
        actor = self.manager
        project = projects.create_project(actor=actor, name="Barrier", description=AWKWARD)
        self.project = projects.update_project(actor=actor, project=project, floor=2e-5, floor_reason="Invented")
        self.archived_project = self._archived(projects.create_project(actor=actor, name="Old lock"))
        for role in ("assessor", "reviewer", "viewer"):
            self.member, _ = members.set_member(actor=actor, project=project, username=role, role=role)
        left, _ = members.set_member(actor=actor, project=project, username="leaver", role="viewer")
        members.remove_member(actor=actor, member=left)
        users.update_user(actor=self.admin, user=self.leaver, is_active=False)

        def module(name, **fields):
            return software.create_module(actor=actor, project=project, name=name, external_interface=False, **fields)

        self.module = module("Valve controller", version="1.0", supplier="Supplier")
        self.library = module("Operating system", origin="off_the_shelf")
        self.archived_module = self._archived(module("Old controller"))
        self.task = software.create_task(actor=actor, module=self.module, name="Close valve")
        self.library_task = software.create_task(
            actor=actor,
            module=self.library,
            name="Schedule",
            unexpected_input_probability=1e-3,
            unexpected_input_rationale="Invented",
        )
        self.archived_task = self._archived(software.create_task(actor=actor, module=self.module, name="Old task"))

    def _add_assessments(self):
        assessor, reviewer, task = self.assessor, self.reviewer, self.task
        first = drafts.start_assessment(actor=assessor, task=task, answers=with_evidence(VALVE))
        attachments.attach(actor=assessor, assessment=first, factor=4, file=ContentFile(EVIDENCE, "report.pdf"))
        review.submit(actor=assessor, assessment=first)
        review.recall(actor=assessor, assessment=first)
        review.submit(actor=assessor, assessment=first)
        self.superseded = review.approve(actor=reviewer, assessment=first, factor_comments={4: AWKWARD})
        second = review.submit(actor=assessor, assessment=review.revise(actor=assessor, assessment=first))
        self.approved = review.approve(actor=reviewer, assessment=second, independent=True)
        self.draft = review.revise(actor=assessor, assessment=second)
        self.attachment = self.draft.attachments.get()
        wrong = attachments.attach(actor=assessor, assessment=self.draft, factor=5, file=ContentFile(b"x", "wrong.txt"))
        attachments.detach(actor=assessor, attachment=wrong)
        self.submitted = submit(assessor, task, VALVE | {4: 3})
        self.returned = review.send_back(actor=reviewer, assessment=submit(assessor, task, VALVE), comment="Why?")
        self.archived_draft = self._archived(drafts.start_assessment(actor=assessor, task=task))
        mistaken = approve(assessor, reviewer, self.library_task, VALVE)
        self.withdrawn = review.withdraw(actor=reviewer, assessment=mistaken, comment="Wrong module")
        approve(assessor, reviewer, self.library_task, VALVE)

    def _add_observations(self):
        def observe(kind):
            fields = {"kind": kind, "source": "Invented", **OBSERVATIONS[kind]}
            return observations.add_observation(actor=self.assessor, task=self.task, **fields)

        self.observation, *_others = map(observe, OBSERVATIONS)
        self.archived_observation = self._archived(observe("expert"))

    def _add_schemes(self):
        admin = self.admin
        self.builtin_scheme = self.approved.scheme
        self.scheme = scheme_drafts.publish(actor=admin, draft=small_draft(admin, name="published"), edition=1)
        self.scheme_draft = scheme_drafts.copy_scheme(actor=admin, scheme=self.scheme, name="next", notes=AWKWARD)
        self.discarded_draft = scheme_drafts.discard(actor=admin, draft=small_draft(admin))
        tunnel = projects.create_project(actor=self.manager, name="Tunnel")
        members.set_member(actor=self.manager, project=tunnel, username="assessor", role="assessor")
        schemes.choose_scheme(actor=self.manager, project=tunnel, scheme=self.scheme)
        fans = software.create_module(actor=self.manager, project=tunnel, name="Ventilation")
        task = software.create_task(actor=self.manager, module=fans, name="Start fans")
        self.on_own_scheme = drafts.start_assessment(actor=self.manager, task=task, answers=with_evidence({1: 3, 2: 2}))

    def _add_components(self):
        actor = self.assessor

        def component(name, kind):
            fields = {"name": name, "kind": kind, "source": "Invented", **COMPONENTS[kind]}
            return components.create_component(actor=actor, project=self.project, **fields)

        def depend(role, **on):
            return components.add_dependency(actor=actor, module=self.module, role=role, **on)

        for kind in COMPONENTS:
            setattr(self, f"{kind}_component", component(f"Unit ({kind})", kind))
        self.archived_component = self._archived(component("Old unit", "fixed"))
        self.failure_record, mistaken = (
            failure_records.add_record(actor=actor, component=self.hidden_component, **FAILURES) for _ in range(2)
        )
        self.archived_failure_record = self._archived(mistaken)
        self.dependency = depend("host", component_id=self.fixed_component.pk)
        depend("library", task_id=self.library_task.pk)
        self._archived(depend("host", component_id=self.revealed_component.pk))

    def contents(self):
        """Of each kind of model. All but the maintenance plan use the task."""
        control = task_node("Control", self.task)
        outcomes = [{"name": "success"}, {"name": "failure", "damage": 1000}]
        return {
            "tree": {"nodes": [gate("top", "or", "Control", "Jam"), control, fixed("Jam", 0.1)]},
            "block_diagram": {"nodes": [gate("all", "parallel", "Control", "Hand"), control, fixed("Hand", 0.1)]},
            "event_tree": {
                "probability": 0.5,
                "questions": [control],
                "sequences": [
                    {"name": o["name"], "path": {"Control": o["name"]}, "outcome": o["name"]} for o in outcomes
                ],
                "outcomes": outcomes,
            },
            "bowtie": {
                "central_event": "Leak",
                "causes": [fixed("Overfilling", 0.2) | {"barriers": ["Control"]}],
                "barriers": [control, fixed("Bund", 0.1)],
                "consequences": [{"name": "Pollution", "damage": 1000, "barriers": ["Bund"]}],
            },
            "maintenance": station(),
        }

    def _add_models(self):
        actor = self.assessor
        for kind, content in self.contents().items():
            study, old = (
                studies.create_study(actor=actor, project=self.project, kind=kind, name=name, content=content)
                for name in (f"Mission ({kind})", f"Old mission ({kind})")
            )
            study = studies.update_study(actor=actor, study=study, content=content | {"error_factor": 3}, target=0.5)
            run = self._started(study)
            transitions.finish(run, Answer(perform(job_of(run), Limits()), __version__))
            vars(self).update({kind: study, f"archived_{kind}": self._archived(old), f"{kind}_run": run})

    def _add_other_runs(self):
        self.failed_run = self._started(self.tree)
        transitions.fail(self.failed_run, in_every_language(UNEXPECTED))
        self.cancelled_run = runs.cancel_run(actor=self.assessor, run=self._started(self.tree))
        self.running_run = self._started(self.tree)
        self.queued_run = runs.start_run(actor=self.assessor, study=self.tree, drafts=True, options={"samples": 100})

    def _started(self, study):
        return transitions.start(runs.start_run(actor=self.assessor, study=study, options={"samples": 100}).pk)
