"""What is measured. A name in braces stands for the id of a record in one of `member`'s projects."""

from collections.abc import Iterator

API = "/api/v1"
EVERYBODY = ("member", "officer", "admin")
KINDS = {
    "tree": "trees",
    "block_diagram": "block-diagrams",
    "event_tree": "event-trees",
    "bowtie": "bowties",
    "maintenance": "maintenance-plans",
}
# One that very many records hold, one that a single task does, two together, and one that is nowhere.
_WORDS = ("valve", "{rare}", "close+{rare}", "xylophone")
_HISTORY_FILTERS = ("actor={author}", "action=assessment.returned", "about={rare}", "since={day}&until={day}")
# A list that a tenth of the data cannot fill is asked for a page that it can.
_SHORT = "page_size=20"

ACROSS_PROJECTS = [
    *("/", "/work/", "/missions/", "/missions/?sort=name", "/schemes/", "/history/", "/history/?page=5"),
    *(f"/attention/{topic}/" for topic in ("over_target", "stale", "review", "unassessed")),
    *("/assessments/", "/assessments/?page=20"),
    *(f"/assessments/?sort={column}" for column in ("task", "module", "project", "status", "-probability")),
    *(f"/search/?q={words}" for words in _WORDS),
    *(f"/history/?{query}" for query in _HISTORY_FILTERS),
    *(f"{API}/{name}/" for name in ("modules", "tasks", "assessments", "observations", "attachments", "work")),
    *(f"{API}/{name}/" for name in ("history", "components", "dependencies", "failure-records", "schemes")),
    *(f"{API}/{name}/?{_SHORT}" for name in ("projects", "runs", *KINDS.values())),
    *(f"{API}/assessments/?{query}" for query in ("status=submitted", "due=true", "archived=true", "complete=false")),
    *(f"{API}/{name}/?search={words}" for name in ("tasks", "assessments") for words in _WORDS),
    *(f"{API}/{name}/?search={{rare}}" for name in ("modules", "observations", "work")),
    *(f"{API}/history/?{query}" for query in _HISTORY_FILTERS),
    f"{API}/attention/",
]
WITHIN_A_PROJECT = [
    *(f"/projects/{{project}}/{page}" for page in ("", "?sort=probability", "members/", "history/", "scheme/")),
    *(f"/projects/{{project}}/{page}" for page in ("components/", "as-of/?date={day}", "software-events/")),
    *("/modules/{module}/", "/tasks/{task}/", "/observations/{observation}/", "/schemes/{scheme}/"),
    *(f"/assessments/{{approved}}/{page}" for page in ("", "compare/", "history/")),
    *("/assessments/{draft}/", "/assessments/{draft}/questionnaire/", "/assessments/{draft}/files/1/"),
    *(f"/models/{{mission}}/{page}" for page in ("", "versions/", "versions/1/", "runs/")),
    *("/runs/{run}/", "/components/{component}/", "/components/{component}/records/"),
    *(f"/models/{{{kind}}}/" for kind in KINDS),
    *("/profile/", "/users/", "/users/{user}/", "/scheme-drafts/{scheme_draft}/"),
    *(f"{API}/projects/{{project}}/{part}" for part in ("", "members/", "members/{member}/", "history/", "scheme/")),
    *(f"{API}/{name}/?project={{project}}" for name in ("modules", "tasks", "assessments", "work", "attention")),
    *(f"{API}/{name}s/{{{name}}}/" for name in ("module", "task", "observation", "attachment", "scheme", "user")),
    *(f"{API}/assessments/{{approved}}/{part}" for part in ("", "advice/", "review/", "compare/?against={draft}")),
    *(f"{API}/{name}/{{{kind}}}/{part}" for kind, name in KINDS.items() for part in ("", "versions/", "runs/")),
    *(f"{API}/{path}" for path in ("tasks/{task}/findings/", "runs/{run}/", "components/{component}/")),
    *(f"{API}/{path}" for path in ("dependencies/{dependency}/", "failure-records/{failure_record}/")),
    *(f"{API}/{path}" for path in (f"users/?{_SHORT}", "tokens/", "tokens/{token}/")),
    *(f"{API}/{path}" for path in ("scheme-drafts/", "scheme-drafts/{scheme_draft}/")),
]
CALCULATIONS = [
    *("/calibration/", "/calibration/factors/", f"{API}/calibration/", f"{API}/calibration/factors/"),
    *("/calibration/?project={project}", "/assessments/{submitted}/review/"),
    f"{API}/projects/{{project}}/as-of/?date={{day}}",
]
"""They work through all that they are about, so they have no target."""


def lists_and_details() -> Iterator[tuple[str, str]]:
    """Pairs of a user and an address."""
    yield from ((user, address) for address in ACROSS_PROJECTS for user in EVERYBODY)
    yield from (("admin", address) for address in WITHIN_A_PROJECT)
