"""A seccomp filter that refuses every system call not listed here, with EPERM."""

import ctypes
import errno
import os
import struct

from .linux import prctl

# Each entry is name:number on x86-64:number on ARM64.
HARMLESS = """
    read:0:63 write:1:64 readv:19:65 writev:20:66 pread64:17:67 pwrite64:18:68 close:3:57
    lseek:8:62 stat:4: fstat:5:80 lstat:6: newfstatat:262:79 statx:332:291 access:21:
    faccessat:269:48 faccessat2:439:439 readlink:89: readlinkat:267:78 getdents64:217:61
    getcwd:79:17 chdir:80:49 dup:32:23 dup2:33: dup3:292:24 fsync:74:82 fdatasync:75:83
    ftruncate:77:46 mmap:9:222 munmap:11:215 mremap:25:216 mprotect:10:226 madvise:28:233
    brk:12:214 futex:202:98 set_robust_list:273:99 rseq:334:293 sched_yield:24:124
    sched_getaffinity:204:123 rt_sigaction:13:134 rt_sigprocmask:14:135 rt_sigreturn:15:139
    sigaltstack:131:132 restart_syscall:219:128 alarm:37: setitimer:38:103 pause:34:
    nanosleep:35:101 clock_nanosleep:230:115 clock_gettime:228:113 clock_getres:229:114
    gettimeofday:96:169 times:100:153 getrusage:98:165 poll:7: ppoll:271:73 select:23:
    pselect6:270:72 getpid:39:172 getppid:110:173 gettid:186:178 getuid:102:174 geteuid:107:175
    getgid:104:176 getegid:108:177 uname:63:160 sysinfo:99:179 getrandom:318:278 exit:60:93
    exit_group:231:94
"""
# Safe only where Landlock keeps them inside the scratch folder.
FILE_CHANGES = "unlink:87: unlinkat:263:35 rename:82: renameat:264:38"
GUARDED = """
    open:2: openat:257:56 clone:56:220 clone3:435:435 kill:62:129 tgkill:234:131 fcntl:72:25
    ioctl:16:29 capset:126:91
"""
# The kernel's name for each machine, and its column in the entries above.
MACHINES = {"x86_64": (0xC000003E, 1), "aarch64": (0xC00000B7, 2)}

LOAD, AND, IF_EQUAL, RETURN = 0x20, 0x54, 0x15, 0x06
ALLOW, FAIL_WITH = 0x7FFF0000, 0x00050000
CLONE_THREAD = 0x10000
# Duplicating and flags, but not F_SETOWN, which would signal another process.
SAFE_FCNTL = [0, 1, 2, 3, 4, 1030]
SAFE_IOCTL = [0x5450, 0x5451]  # close-on-exec, off and on
PR_GET_SECCOMP, PR_SET_SECCOMP, MODE_FILTER = 21, 22, 2


def numbers(entries: str) -> dict[str, int]:
    column = MACHINES[os.uname().machine][1]
    rows = [entry.split(":") for entry in entries.split()]
    return {row[0]: int(row[column]) for row in rows if row[column]}


def is_available() -> bool:
    try:
        prctl(PR_GET_SECCOMP)
    except OSError:
        return False
    return os.uname().machine in MACHINES and struct.calcsize("P") == 8


def _op(code: int, value: int, if_true: int = 0, if_false: int = 0) -> bytes:
    return struct.pack("HBBI", code, if_true, if_false, value)


def _on(number: int | None, *body: bytes) -> bytes:
    return b"" if number is None else _op(IF_EQUAL, number, 0, len(body)) + b"".join(body)


def _only_if(number: int | None, argument: int, values: list[int], mask: int = -1) -> bytes:
    tests = [_op(IF_EQUAL, value, len(values) - i) for i, value in enumerate(values)]
    load = _op(LOAD, 16 + 8 * argument), _op(AND, mask & 0xFFFFFFFF)
    return _on(number, *load, *tests, _op(RETURN, FAIL_WITH | errno.EPERM), _op(RETURN, ALLOW))


def build(has_landlock: bool) -> bytes:
    """The rules that are the same for every worker."""
    call = numbers(GUARDED)
    allowed = numbers(HARMLESS + FILE_CHANGES if has_landlock else HARMLESS)
    # Before its third version, Landlock lets O_RDONLY | O_TRUNC empty a readable file.
    flags, modes = os.O_ACCMODE | os.O_TRUNC, [os.O_RDONLY]
    if has_landlock:
        modes += [mode | cut for mode in (os.O_WRONLY, os.O_RDWR) for cut in (0, os.O_TRUNC)]
    else:
        flags |= os.O_CREAT
    return b"".join(
        [
            _op(LOAD, 4),
            _op(IF_EQUAL, MACHINES[os.uname().machine][0], 1),
            _op(RETURN, FAIL_WITH | errno.EPERM),
            _op(LOAD, 0),
            *(_on(number, _op(RETURN, ALLOW)) for number in allowed.values()),
            _only_if(call.get("open"), 1, modes, flags),
            _only_if(call["openat"], 2, modes, flags),
            _only_if(call["clone"], 0, [CLONE_THREAD], CLONE_THREAD),
            # Its flags are out of a filter's sight; on ENOSYS the C library uses clone.
            _on(call["clone3"], _op(RETURN, FAIL_WITH | errno.ENOSYS)),
            _only_if(call["fcntl"], 1, SAFE_FCNTL),
            _only_if(call["ioctl"], 1, SAFE_IOCTL),
        ]
    )


def install(rules: bytes) -> None:
    call = numbers(GUARDED)
    for signalling in ("kill", "tgkill"):
        rules += _only_if(call[signalling], 0, [os.getpid()])
    rules += _op(RETURN, FAIL_WITH | errno.EPERM)
    code = ctypes.create_string_buffer(rules)
    prctl(PR_SET_SECCOMP, MODE_FILTER, struct.pack("HP", len(rules) // 8, ctypes.addressof(code)))
