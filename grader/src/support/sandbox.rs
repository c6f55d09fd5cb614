//! What untrusted code may touch, while it is compiled and while it runs.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::{Result, bail};

use super::os::{self, Access, Job, User};

/// The system's own programs and libraries, which a compiler and a linker need.
const PROGRAMS: [&str; 3] = ["/bin", "/usr/bin", "/usr/libexec"];
const LIBRARIES: [&str; 5] = ["/lib", "/lib64", "/usr/lib", "/usr/lib64", "/etc/ld.so.cache"];

/// What a small machine keeps back from the compiler: for the grader, the linker, and what the
/// compiler takes between two looks at it.
const RESERVED_MEMORY: u64 = 200_000_000;

/// How untrusted code is confined. The default is not at all.
#[derive(Clone, Default)]
pub struct Sandbox {
    /// Whether the kernel holds it to a list of files and of system calls.
    kernel: bool,
    /// Who it runs as, if not the grader's own user.
    user: Option<User>,
    /// The machine's bytes of memory, if they are few.
    memory: Option<u64>,
    /// Held by the one answer that may run on such a machine.
    turn: Arc<Mutex<()>>,
}

/// Leave for an answer to run, which lasts until it is dropped.
#[must_use = "hold it until the process has ended"]
pub struct Turn<'s> {
    _held: Option<MutexGuard<'s, ()>>,
}

impl Sandbox {
    /// Confinement by the kernel, or the reason that there can be none.
    pub fn strict() -> Result<Self> {
        os::check_confinement()?;
        Ok(Sandbox { kernel: true, ..Sandbox::default() })
    }

    /// The same, with the code run as the user `name`.
    pub fn as_user(self, name: &str) -> Result<Self> {
        Ok(Sandbox { user: Some(os::user(name)?), ..self })
    }

    /// The same, on a machine with only `memory` bytes. An answer's processes take turns, and keep
    /// their usual limits. The compiler gets what the machine can spare.
    pub fn within(self, memory: u64) -> Self {
        Sandbox { memory: Some(memory), ..self }
    }

    /// The bytes that the compiler may use, where it would otherwise have `usual`.
    pub fn compiler_memory(&self, usual: u64) -> u64 {
        self.memory.map_or(usual, |memory| usual.min(memory.saturating_sub(RESERVED_MEMORY)))
    }

    /// Waits until there is room for an answer to run.
    pub fn turn(&self) -> Turn<'_> {
        let wait = |_| self.turn.lock().unwrap_or_else(PoisonError::into_inner);
        Turn { _held: self.memory.map(wait) }
    }

    /// Whether the kernel confines the code.
    pub fn is_strict(&self) -> bool {
        self.kernel
    }

    /// Fails if confined code could read `secret`, because it lies among the system's or the toolchain's files.
    pub fn check_hidden(&self, secret: &Path, toolchain: &Path) -> Result<()> {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_path_buf());
        let open = PROGRAMS
            .iter()
            .chain(&LIBRARIES)
            .map(PathBuf::from)
            .chain(toolchain_folders(toolchain));
        match open
            .map(|folder| real(&folder))
            .find(|folder| self.kernel && real(secret).starts_with(folder))
        {
            Some(folder) => bail!(
                "{} is inside {}, which students' code can read; move it",
                secret.display(),
                folder.display()
            ),
            None => Ok(()),
        }
    }

    /// Confines the compiler of `toolchain`, which works in `folder` and may read the libraries in `linked`.
    pub fn compiling(
        &self,
        command: &mut Command,
        toolchain: &Path,
        folder: &Path,
        linked: &Path,
    ) -> Result<()> {
        command.env_clear().env("PATH", "/usr/bin:/bin").env("TMPDIR", folder);
        let system = PROGRAMS.iter().chain(&LIBRARIES).map(PathBuf::from);
        let read = system
            .chain(toolchain_folders(toolchain))
            .chain([linked.into(), "/dev/urandom".into()])
            .collect();
        self.confine(
            command,
            linked,
            Access { job: Job::Compile, read, write: vec![folder.into(), "/dev/null".into()] },
        )
    }

    /// Confines `program`, which may read its scratch `folder` and write only to `results`.
    pub fn running(
        &self,
        command: &mut Command,
        program: &Path,
        folder: &Path,
        results: &Path,
    ) -> Result<()> {
        command.env_clear();
        let read =
            LIBRARIES.iter().map(PathBuf::from).chain([program.into(), folder.into()]).collect();
        self.confine(
            command,
            folder,
            Access { job: Job::Answer, read, write: vec![results.into()] },
        )
    }

    fn confine(&self, command: &mut Command, own: &Path, access: Access) -> Result<()> {
        if let Some(user) = self.user {
            os::run_as(command, user, own)?;
        }
        if self.kernel { os::confine(command, &access) } else { Ok(()) }
    }

    /// Whether there is anything to apply.
    pub fn is_on(&self) -> bool {
        self.kernel || self.user.is_some()
    }
}

fn toolchain_folders(toolchain: &Path) -> [PathBuf; 2] {
    [toolchain.join("bin"), toolchain.join("lib")]
}
