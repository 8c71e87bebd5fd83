import django.db.models.functions.text
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_confirmed_address_and_provider"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="project",
            index=models.Index(django.db.models.functions.text.Lower("name"), name="project_by_name"),
        ),
    ]
