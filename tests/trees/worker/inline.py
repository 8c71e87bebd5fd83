from faulttree.worker import queue


def do_waiting_runs():
    """One after the other, in this thread."""
    while run_id := queue.claim("inline"):
        queue.do_run.call(run_id)
