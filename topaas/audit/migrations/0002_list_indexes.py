from django.db import migrations, models

from topaas.audit.trigrams import trigram_index


class Migration(migrations.Migration):
    dependencies = [
        ("audit", "0001_initial"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="logentry",
            index=models.Index(fields=["actor_name", "sequence"], name="log_by_actor"),
        ),
        migrations.AddIndex(
            model_name="logentry",
            index=models.Index(fields=["action", "sequence"], name="log_by_action"),
        ),
        trigram_index("audit_logentry", "record_label"),
    ]
