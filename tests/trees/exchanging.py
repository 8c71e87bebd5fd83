"""Files in and out. All figures are invented."""

import json

from django.core.files.uploadedfile import SimpleUploadedFile

from faulttree.compiled import compiled_now
from faulttree.engine import analyse
from faulttree.formats.reading import read_with_placeholders
from faulttree.models import Study

SHEET = """name,kind,inputs,probability,description
top,or,no-order order power,,The barrier stays open
no-order,and,INWIN-A inwin_b,,
INWIN-A,task,,,
inwin_b,fixed,,0.5,
order,,,,Close gates fails
power,fixed,,0.001,
"""
RICH = """<opsa-mef name="Pumps">
<define-fault-tree name="station"><label>Drainage</label>
<define-gate name="top"><or><and><event name="a"/><event name="b"/><not><event name="worn"/></not></and>
<event name="worn"/><constant value="false"/></or></define-gate>
<define-gate name="spare"><and><event name="c"/><event name="worn"/></and></define-gate>
</define-fault-tree>
<define-CCF-group name="pumps" model="MGL">
<members><basic-event name="a"/><basic-event name="b"/><basic-event name="c"/></members>
<distribution><float value="0.05"/></distribution>
<factors><factor level="2"><float value="0.1"/></factor><factor level="3"><float value="0.3"/></factor></factors>
</define-CCF-group>
<model-data>
<define-basic-event name="worn"><attributes><attribute name="room" value="7"/></attributes>
<exponential><parameter name="rate"/><system-mission-time/></exponential></define-basic-event>
<define-parameter name="rate"><float value="1e-5"/></define-parameter>
</model-data></opsa-mef>"""


def upload(content, name="tree.csv"):
    return SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)


def send(api, *contents, mapping=None, headers=None, **fields):
    body = {"files": [upload(content, f"file{number}") for number, content in enumerate(contents, 1)], **fields}
    if mapping is not None:
        body["mapping"] = json.dumps(mapping)
    return api.post("trees/import/", body, format="multipart", headers=headers)


def accepted(preview):
    return {
        one["name"]: {key: one[key] for key in ("task", "component") if key in one} for one in preview["suggestions"]
    }


def stored_probability(pk):
    tree = compiled_now(Study.objects.get(pk=pk).current_version())
    assert not tree.obstacles
    return probability_of(tree.model, tree.top, tree.document.mission_time)


def probability_of(model, top="top", mission_time=None):
    return next(one.probability for one in analyse(model, mission_time=mission_time).tops if one.name == top)


def fetch(client, path):
    response = client.get(path)
    assert response.status_code == 200, response.content
    return response.getvalue()


def model_in(content):
    model, placeholders = read_with_placeholders([(content, "export")])
    assert not placeholders
    return model
