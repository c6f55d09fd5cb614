//! Stands in for confinement where there can be none.

use std::process::Command;

use anyhow::{Result, bail};

use super::Access;

/// Always fails.
pub fn check_confinement() -> Result<()> {
    bail!("only 64-bit Linux on x86, ARM or RISC-V can confine a process")
}

/// Always fails.
pub fn confine(_command: &mut Command, _access: &Access) -> Result<()> {
    check_confinement()
}
