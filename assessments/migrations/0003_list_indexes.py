import django.db.models.functions.text
from django.conf import settings
from django.db import migrations, models

from topaas.audit.trigrams import trigram_index


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_confirmed_address_and_provider"),
        ("assessments", "0002_observations_and_schemes"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(fields=["project", "id"], name="assessment_by_project"),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(fields=["updated_at", "id"], name="assessment_by_change"),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(fields=["status", "id"], name="assessment_by_status"),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(fields=["log10_probability", "id"], name="assessment_by_probability"),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(fields=["created_by", "updated_at"], name="assessment_by_maker"),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(condition=models.Q(("complete", False)), fields=["id"], name="assessment_incomplete"),
        ),
        migrations.AddIndex(
            model_name="assessment",
            index=models.Index(
                condition=models.Q(("archived_at__isnull", False)), fields=["id"], name="assessment_archived"
            ),
        ),
        migrations.AddIndex(
            model_name="module",
            index=models.Index(django.db.models.functions.text.Lower("name"), name="module_by_name"),
        ),
        migrations.AddIndex(
            model_name="task",
            index=models.Index(django.db.models.functions.text.Lower("name"), name="task_by_name"),
        ),
        trigram_index("assessments_module", "name", "description", "supplier"),
        trigram_index("assessments_task", "name", "description"),
        trigram_index("assessments_observation", "source"),
    ]
