from faulttree.models import Run


def enqueue(run: Run) -> None:
    """Call it in the transaction that stores the run."""
