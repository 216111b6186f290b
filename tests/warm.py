"""Runs the command in a fork of a process that has imported it, which saves most of a second."""

import multiprocessing.forkserver
import os
import subprocess
import sys
import tempfile
from unittest import mock

import grader.cases.scenarios
import grader.cli.check
import grader.cli.grade
from grader.spec.loading import load_problem

load_problem("chaining")  # builds the validators
IS_POSSIBLE = sys.platform == "linux"


def run(arguments, cwd):
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload([__name__])
    # The server takes its path from the environment, and starts once.
    with mock.patch.dict(os.environ, PYTHONPATH=os.pathsep.join(sys.path)):
        multiprocessing.forkserver.ensure_running()
    with tempfile.NamedTemporaryFile() as out, tempfile.NamedTemporaryFile() as err:
        setting = arguments, cwd or os.getcwd(), dict(os.environ), out.name, err.name
        process = context.Process(target=_become_command, args=setting)
        process.start()
        process.join()
        said = [file.read().decode() for file in (out, err)]
    return subprocess.CompletedProcess(arguments, process.exitcode, *said)


def _become_command(arguments, cwd, environment, out, err):
    os.chdir(cwd)
    os.environ.clear()
    os.environ.update(environment)
    os.dup2(os.open(out, os.O_WRONLY), 1)
    os.dup2(os.open(err, os.O_WRONLY), 2)
    sys.argv[:] = ["hashgrade", *arguments]
    grader.cli.main()
