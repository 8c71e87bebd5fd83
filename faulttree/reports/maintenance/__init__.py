def further(report):
    return None


def pdf_blocks(report):
    return ()
