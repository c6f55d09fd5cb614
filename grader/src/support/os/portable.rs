//! Child processes where there are no process groups. The console passes Ctrl-C on to them.

use std::io;
use std::process::{Child, Command, ExitStatus};

/// Starts `command`.
pub fn spawn_family(command: &mut Command) -> io::Result<Child> {
    command.spawn()
}

/// Kills `child`.
pub fn kill_family(child: &mut Child) {
    let _ = child.kill();
}

/// Children are not listed here, so one that is running is left to end by itself.
pub fn abandon_children() {}

/// There are no signals to catch.
pub fn restore_terminal_on_signals(_farewell: &'static str) {}

/// There is no changing users here.
pub fn user(name: &str) -> anyhow::Result<super::User> {
    anyhow::bail!("this system cannot run code as `{name}`")
}

/// Never reached, as [`user`] gives no user.
pub fn run_as(
    _command: &mut Command,
    _user: super::User,
    _folder: &std::path::Path,
) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Whether Ctrl-C ended the process, which Windows marks with an exit code of its own.
pub fn was_killed_from_outside(status: ExitStatus) -> bool {
    status.code() == Some(0xC000_013A_u32.cast_signed())
}
