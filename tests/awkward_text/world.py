"""Every kind of record, with awkward text in every field that takes it."""

import json
import re

from django.core.files.base import ContentFile

from assessments.method.scheme_writing import scheme_data
from assessments.services import attachments, drafts, observations, review, scheme_drafts, schemes, software
from faulttree.services import components, failure_records, runs, studies
from tests.awkward_text.documents import BY_KIND, Parts
from tests.awkward_text.marks import MARK, Marks
from tests.schemes.building import SMALL
from tests.trees.building import run_now
from topaas.accounts.services import identities, members, projects, tokens


def _reworded(value, marks, path):
    if isinstance(value, list):
        return [_reworded(one, marks, f"{path}.{index}") for index, one in enumerate(value)]
    if isinstance(value, dict) and "en" in value:
        return dict.fromkeys(value, marks.long(path))
    if isinstance(value, dict):
        return {key: _reworded(one, marks, f"{path}.{key}") for key, one in value.items()}
    return value


class World:
    """`records` has the names that the paths in tests/permissions use."""

    def __init__(self, make_user):
        self.marks, self.records = Marks(), {}
        self._people(make_user)
        self._scheme()
        self._software()
        self._library()
        self._models()
        self._afterwards()

    def _named(self, label):
        return {"name": self.marks(label), "description": self.marks.long(f"about {label}")}

    def _people(self, make_user):
        text = self.marks
        self.admin, self.reviewer = (
            make_user(
                f"{lead}{name}@x",
                is_admin=name == "admin",
                full_name=text(name),
                organisation=text(f"{name}'s organisation"),
                email=f"={name}'{{0}}%s&amp@example.org",
            )
            for lead, name in (("+", "admin"), ("-", "reviewer"))
        )
        self.by = by = {"actor": self.admin}
        identities.account_for(identity=identities.Identity(text("issuer"), text("subject"), self.reviewer.email))
        self.project = project = projects.create_project(**by, **self._named("project"))
        projects.update_project(**by, project=project, floor=1e-6, floor_reason=text.long("floor"))
        member = members.set_member(**by, project=project, username=self.reviewer.username, role="reviewer")[0]
        token = tokens.create_token(**by, user=self.admin, name=text("token"))[0]
        self.records |= {"project": project, "newcomer": self.reviewer, "member": member, "token": token}

    def _scheme(self):
        content = _reworded(scheme_data(SMALL), self.marks, "scheme") | {"name": self.marks("scheme")}
        first = scheme_drafts.create_draft(**self.by, content=content)
        scheme = scheme_drafts.publish(**self.by, draft=first, edition=first.edition)
        schemes.choose_scheme(**self.by, project=self.project, scheme=scheme)
        content["factors"][2]["options"][2]["score"] = "-2"
        draft = scheme_drafts.create_draft(**self.by, content=content, notes=self.marks.long("scheme's notes"))
        self.records |= {"small_scheme": scheme, "scheme_draft": draft}

    def _submitted(self, task, option=3):
        text = self.marks
        answers = {1: {"option": 2}, 2: {"option": option}, 3: {"option": 3}}
        answers = {factor: one | {"evidence": text.long(f"evidence {option}")} for factor, one in answers.items()}
        draft = drafts.start_assessment(**self.by, task=task, answers=answers)
        file = attachments.attach(**self.by, assessment=draft, factor=1, file=ContentFile(b"x", text("file")))
        self.records["file"] = file
        return review.submit(**self.by, assessment=draft, comment=text.long("on submitting"))

    def _software(self):
        text, by, self.tasks = self.marks, self.by, []
        remarks = {"comment": text.long("review"), "factor_comments": {1: text.long("review of a factor")}}
        for label in ("second", "first"):
            module = software.create_module(
                **by,
                project=self.project,
                **self._named(f"{label} module"),
                supplier=text("supplier"),
                version=text("version"),
            )
            task = software.create_task(
                **by,
                module=module,
                **self._named(f"{label} task"),
                unexpected_input_probability=1e-4,
                unexpected_input_rationale=text.long("rationale"),
            )
            approved = review.approve(actor=self.reviewer, assessment=self._submitted(task), **remarks)
            self.tasks.append(task.pk)
        seen = {"kind": "field", "demands": 100, "failures": 20, "source": text.long("observation")}
        self.records |= {
            "module": module,
            "task": task,
            "approved": approved,
            "draft": review.send_back(actor=self.reviewer, assessment=self._submitted(task, 2), **remarks),
            "submitted": self._submitted(task, 2),
            "observation": observations.add_observation(**by, task=task, **seen),
        }

    def _library(self):
        text, by = self.marks, self.by
        component = components.create_component(
            **by,
            project=self.project,
            **self._named("component"),
            **{"kind": "hidden", "mtbf": 1e5, "repair_time": 1, "test_interval": 100, "test_duration": 1},
            source=text.long("component's source"),
            sources={"mtbf": text("figure's source")},
        )
        seen = {"period": 1000, "failures": 3, "repair_time": 10, "test_interval": 100, "source": text("record")}
        host = {"module": self.records["module"], "role": "host", "component_id": component.pk}
        self.records |= {
            "component": component,
            "tested": component,
            "failure_record": failure_records.add_record(**by, component=component, **seen),
            "dependency": components.add_dependency(**by, **host),
        }

    def _models(self):
        self.studies, self.runs, part = {}, {}, None
        for kind, make in BY_KIND.items():
            content = make(Parts(self.marks, kind, self.tasks, self.records["component"].pk), part)
            # The first version has other texts, so that a comparison lists every part.
            older = json.loads(re.sub(MARK.pattern + ".*?Z", lambda text: f"old{text[1]}", json.dumps(content)))
            for parameter in older.get("parameters", ()):
                parameter["unit"] = self.marks("parameter's unit")  # only here, as MEF has a fixed list of units
            fields = {"project": self.project, "kind": kind, "target": 1e-3, **self._named(kind)}
            study = studies.create_study(**self.by, content=older, **fields)
            study = studies.update_study(**self.by, study=study, content=content, comment=self.marks.long("on saving"))
            self.studies[kind] = self.records[f"filed_{kind}"] = study
            self.runs[kind] = run_now(self.admin, study, options={"samples": 100})
            part = study.pk if kind == "block_diagram" else part
        self.records |= {
            "tree": self.studies["tree"],
            "run": self.runs["tree"],
            "planned_run": self.runs["maintenance"],
        }

    def _afterwards(self):
        """The runs turn stale, and say why."""
        components.update_component(**self.by, component=self.records["component"], repair_time=2)
        self.records["queued"] = runs.start_run(**self.by, study=self.studies["tree"])
