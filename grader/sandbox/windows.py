"""A Windows job object: its processes end when it is closed, or when the grader dies."""

import ctypes
import struct

KILL_ON_CLOSE, EXTENDED_LIMITS = 0x2000, 9
SET_QUOTA_AND_TERMINATE = 0x0101
# The size of JOBOBJECT_EXTENDED_LIMIT_INFORMATION, whose flags follow two 8-byte times.
LIMITS_BYTES = 144 if struct.calcsize("P") == 8 else 112


class Job:
    def __init__(self, pid: int) -> None:
        kernel = ctypes.WinDLL("kernel32")  # type: ignore[attr-defined]
        kernel.CreateJobObjectW.restype = kernel.OpenProcess.restype = ctypes.c_void_p
        job = ctypes.c_void_p(kernel.CreateJobObjectW(None, None))
        limits = struct.pack("qqI", 0, 0, KILL_ON_CLOSE).ljust(LIMITS_BYTES, b"\0")
        kernel.SetInformationJobObject(job, EXTENDED_LIMITS, limits, LIMITS_BYTES)
        process = ctypes.c_void_p(kernel.OpenProcess(SET_QUOTA_AND_TERMINATE, False, pid))
        # Where a policy forbids jobs, the worker is still ended by its pid, or by its own timer.
        kernel.AssignProcessToJobObject(job, process)
        kernel.CloseHandle(process)
        self._kernel, self._job = kernel, job

    def close(self) -> None:
        self._kernel.CloseHandle(self._job)
