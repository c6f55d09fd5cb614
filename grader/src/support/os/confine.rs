//! Confinement on Linux: Landlock for files, seccomp for system calls, and resource limits. None needs root.

#![allow(unsafe_code)]

use std::collections::BTreeMap;
use std::io;
use std::os::fd::{AsRawFd, OwnedFd};
use std::os::unix::process::CommandExt;
use std::process::Command;

use anyhow::{Context, Result};
use landlock::{
    ABI, Access as _, AccessFs, CompatLevel, Compatible, Ruleset, RulesetAttr, RulesetCreatedAttr,
    path_beneath_rules,
};
use libc::*;
use seccompiler::{
    BpfProgram, SeccompAction, SeccompCmpArgLen, SeccompCmpOp, SeccompCondition, SeccompFilter,
    SeccompRule,
};

use super::{Access, Job};

/// All that a parser needs. Whatever else it asks of the kernel fails, so it can start no process,
/// open no socket and send no signal.
#[rustfmt::skip]
const FOR_ANSWERS: &[c_long] = &[
    SYS_read, SYS_pread64, SYS_write, SYS_writev, SYS_lseek, SYS_close, SYS_fstat, SYS_newfstatat,
    SYS_statx, SYS_ppoll, SYS_brk, SYS_mmap, SYS_mremap, SYS_munmap, SYS_mprotect, SYS_madvise,
    SYS_futex, SYS_set_robust_list, SYS_set_tid_address, SYS_rseq, SYS_rt_sigaction,
    SYS_rt_sigprocmask, SYS_rt_sigreturn, SYS_sigaltstack, SYS_restart_syscall, SYS_getpid,
    SYS_gettid, SYS_getrandom, SYS_clock_gettime, SYS_clock_nanosleep, SYS_nanosleep,
    SYS_sched_yield, SYS_sched_getaffinity, SYS_execve, SYS_exit, SYS_exit_group,
    #[cfg(target_arch = "x86_64")]
    SYS_arch_prctl,
    #[cfg(target_arch = "x86_64")]
    SYS_poll,
];

/// The compiler runs none of a student's code, but does read the files that the code names.
const NOT_FOR_COMPILERS: &[c_long] = &[
    SYS_socket,
    SYS_kill,
    SYS_tkill,
    SYS_rt_sigqueueinfo,
    SYS_pidfd_send_signal,
    SYS_ptrace,
    SYS_setsid,
    SYS_setpgid,
    SYS_io_uring_setup,
];

/// Fails if this kernel cannot confine a process.
pub fn check_confinement() -> Result<()> {
    let access = Access { job: Job::Answer, read: Vec::new(), write: Vec::new() };
    files(&access)?;
    // The compiler writes a library in one folder and moves it to another. The first Landlock always forbids that.
    let exact = Ruleset::default().set_compatibility(CompatLevel::HardRequirement);
    anyhow::ensure!(
        exact.handle_access(AccessFs::Refer).is_ok(),
        "this kernel's Landlock is too old for the compiler to work under it; Linux 5.19 or later is needed"
    );
    // A filter binds only the thread that applies it.
    let filter = system_calls(Job::Compile)?;
    let applied = std::thread::spawn(move || seccompiler::apply_filter(&filter).is_ok()).join();
    anyhow::ensure!(applied.unwrap_or(false), "the kernel does not offer seccomp");
    Ok(())
}

/// Holds the process that `command` starts, and all that it starts in turn, to `access`.
pub fn confine(command: &mut Command, access: &Access) -> Result<()> {
    let (ruleset, filter) = (files(access)?, system_calls(access.job)?);
    // These stand behind the grader's own watch, which is what gives a verdict.
    let limits = match access.job {
        Job::Compile => {
            [(RLIMIT_AS, 8 << 30), (RLIMIT_FSIZE, 256 << 20), (RLIMIT_CPU, 120), (RLIMIT_CORE, 0)]
        }
        Job::Answer => {
            [(RLIMIT_AS, 2 << 30), (RLIMIT_FSIZE, 1 << 30), (RLIMIT_CPU, 30), (RLIMIT_CORE, 0)]
        }
    };
    let restrict = move || {
        super::linux::die_with_parent();
        for (resource, most) in limits {
            // SAFETY: the pointer is to a live value. It fails only where the limit is lower already.
            unsafe { setrlimit(resource, &rlimit { rlim_cur: most, rlim_max: most }) };
        }
        // SAFETY: neither call takes a pointer, and the ruleset is open.
        let failed = unsafe {
            prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0
                || syscall(SYS_landlock_restrict_self, ruleset.as_raw_fd(), 0) != 0
        };
        if failed || seccompiler::apply_filter(&filter).is_err() {
            Err(io::Error::last_os_error())
        } else {
            Ok(())
        }
    };
    // SAFETY: the closure makes only system calls, which are safe between fork and exec.
    unsafe { command.pre_exec(restrict) };
    Ok(())
}

fn files(access: &Access) -> Result<OwnedFd> {
    // An older kernel takes those of these rights that it knows.
    let abi = ABI::V5;
    let ruleset = Ruleset::default().handle_access(AccessFs::from_all(abi))?.create()?;
    let ruleset = ruleset.add_rules(path_beneath_rules(&access.read, AccessFs::from_read(abi)))?;
    let ruleset = ruleset.add_rules(path_beneath_rules(&access.write, AccessFs::from_all(abi)))?;
    Option::from(ruleset).context(
        "the kernel does not offer Landlock; Linux 5.19 or later is needed, with Landlock enabled",
    )
}

fn system_calls(job: Job) -> Result<BpfProgram> {
    let always =
        |calls: &[c_long]| calls.iter().map(|call| (*call, Vec::new())).collect::<BTreeMap<_, _>>();
    let (rules, otherwise, on_match) = match job {
        Job::Compile => {
            (always(NOT_FOR_COMPILERS), SeccompAction::Allow, SeccompAction::Errno(EPERM as u32))
        }
        Job::Answer => {
            let bits = |argument, mask: c_int, value: c_int| {
                SeccompCondition::new(
                    argument,
                    SeccompCmpArgLen::Dword,
                    SeccompCmpOp::MaskedEq(mask as u32 as u64),
                    value as u64,
                )
            };
            let null = |argument| {
                SeccompCondition::new(argument, SeccompCmpArgLen::Qword, SeccompCmpOp::Eq, 0)
            };
            let mut rules = always(FOR_ANSWERS);
            for (call, conditions) in [
                (SYS_clone, vec![bits(0, CLONE_THREAD, CLONE_THREAD)?]),
                // Landlock has no say over truncation before Linux 6.2.
                (SYS_openat, vec![bits(2, O_TRUNC, 0)?]),
                (SYS_prctl, vec![bits(0, -1, PR_SET_NAME)?]),
                (SYS_fcntl, vec![bits(1, -1, F_GETFD)?]),
                (SYS_prlimit64, vec![bits(0, -1, 0)?, null(2)?]),
            ] {
                rules.insert(call, vec![SeccompRule::new(conditions)?]);
            }
            // This error makes the C library fall back from `clone3`, whose flags a filter cannot see.
            (rules, SeccompAction::Errno(ENOSYS as u32), SeccompAction::Allow)
        }
    };
    Ok(SeccompFilter::new(rules, otherwise, on_match, std::env::consts::ARCH.try_into()?)?
        .try_into()?)
}
