"""Calls sis, which must be on the PATH, with a matrix in memory.

    sis("count", [[1, 2, 0], [3, 4, 5]])["count"]                 # "25"
    sis("count", numpy.ones((40, 40)), "--error", "1%")["ln_estimate"]
"""
import json
import subprocess
import warnings


def sis(command, matrix, *options):
    """Returns the command's JSON. The matrix is a list of rows or a NumPy array, of any shape."""
    text = json.dumps({"matrix": matrix}, default=lambda array: array.tolist())
    done = subprocess.run(["sis", command, "-", "--json", *map(str, options)], input=text, capture_output=True, text=True)
    if done.returncode not in (0, 3):  # 3 is a result that missed the --error asked for.
        raise RuntimeError(done.stderr.strip())
    result = json.loads(done.stdout)
    for warning in result.get("warnings", []):
        warnings.warn(warning)
    return result
