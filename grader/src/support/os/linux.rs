//! What Linux can tell about a process, and do to it, beyond other Unix systems.

#![allow(unsafe_code)]

use std::fs;
use std::os::fd::{AsRawFd, FromRawFd, OwnedFd, RawFd};
use std::path::Path;
use std::time::Duration;

use super::Sample;

// Positions in /proc/PID/stat, counted from the field after the command's name.
const STATE: usize = 0;
const USER_TICKS: usize = 11;
const SYSTEM_TICKS: usize = 12;
const RESIDENT_PAGES: usize = 21;

/// The state of `process`, if `/proc` gives it.
pub fn sample(process: u32) -> Option<Sample> {
    let folder = Path::new("/proc").join(process.to_string());
    let fields = stat(&folder)?;
    let number = |index: usize| fields.get(index)?.parse::<u64>().ok();
    let busy = |task: fs::DirEntry| {
        stat(&task.path()).is_some_and(|fields| fields[STATE] != "S" && fields[STATE] != "Z")
    };
    // SAFETY: `sysconf` takes no pointer.
    let setting = |name| unsafe { libc::sysconf(name) }.max(1) as u64;
    let ticks = number(USER_TICKS)? + number(SYSTEM_TICKS)?;
    Some(Sample {
        cpu: Duration::from_millis(ticks * 1000 / setting(libc::_SC_CLK_TCK)),
        asleep: !fs::read_dir(folder.join("task")).ok()?.flatten().any(busy),
        memory: number(RESIDENT_PAGES)? * setting(libc::_SC_PAGESIZE),
    })
}

fn stat(folder: &Path) -> Option<Vec<String>> {
    let bytes = fs::read(folder.join("stat")).ok()?;
    let line = String::from_utf8_lossy(&bytes);
    Some(line.rsplit_once(") ")?.1.split(' ').map(String::from).collect())
}

/// Has the calling process killed when its parent goes, even by a signal that cannot be caught.
pub(super) fn die_with_parent() {
    // SAFETY: this request takes no pointer.
    unsafe { libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL) };
}

/// A descriptor that becomes readable when `process` ends. Old kernels and some containers have none.
pub(super) fn handle(process: u32) -> Option<OwnedFd> {
    // SAFETY: the call takes no pointer, and nothing else owns the descriptor that it returns.
    unsafe {
        let descriptor = libc::syscall(libc::SYS_pidfd_open, process, 0);
        (descriptor >= 0).then(|| OwnedFd::from_raw_fd(descriptor as RawFd))
    }
}

/// Sleeps until the process of `handle` ends, or for `limit`.
pub(super) fn wait_for_end(handle: &OwnedFd, limit: Duration) {
    let mut wanted = libc::pollfd { fd: handle.as_raw_fd(), events: libc::POLLIN, revents: 0 };
    // SAFETY: the pointer is to one live value of the right type.
    unsafe { libc::poll(&mut wanted, 1, limit.as_millis() as libc::c_int) };
}
