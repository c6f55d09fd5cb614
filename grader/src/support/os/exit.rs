//! Waits a short while for a child to end, and no longer than it takes.

use std::process::Child;
use std::thread;
use std::time::{Duration, Instant};

/// The end of one child.
pub struct Exit {
    started: Instant,
    #[cfg(target_os = "linux")]
    handle: Option<std::os::fd::OwnedFd>,
}

impl Exit {
    /// The end of `child`, which has just been started.
    #[cfg_attr(not(target_os = "linux"), expect(unused_variables))]
    pub fn of(child: &Child) -> Self {
        Exit {
            started: Instant::now(),
            #[cfg(target_os = "linux")]
            handle: super::linux::handle(child.id()),
        }
    }

    /// Returns within `limit`, and soon after the child has ended.
    pub fn wait(&self, limit: Duration) {
        #[cfg(target_os = "linux")]
        if let Some(handle) = &self.handle {
            return super::linux::wait_for_end(handle, limit);
        }
        // With nothing to wake it, the grader looks most often at a child that is young.
        thread::sleep((self.started.elapsed() / 100).max(Duration::from_micros(200)).min(limit));
    }
}
