from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("faulttree", "0001_initial"),
    ]

    operations = [
        migrations.AlterField(
            model_name="study",
            name="kind",
            field=models.CharField(
                choices=[
                    ("tree", "Fault tree"),
                    ("block_diagram", "Block diagram"),
                    ("event_tree", "Event tree"),
                    ("bowtie", "Bowtie"),
                    ("maintenance", "Maintenance plan"),
                ],
                max_length=32,
            ),
        ),
    ]
