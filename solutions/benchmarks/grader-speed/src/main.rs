//! Times the grader as its users run it: the binary that `cargo run -p grader` builds in a fresh copy
//! of the workbook. `desk` sets it beside rustlings, and `class` beside the bare compiler.

mod class;
mod desk;
mod rig;
mod rustlings;

use anyhow::{Result, bail};

fn main() -> Result<()> {
    match std::env::args().nth(1).as_deref() {
        Some("desk") => desk::run(&rig::Rig::new()?),
        Some("class") => class::run(&rig::Rig::new()?),
        _ => bail!("say which benchmark to run: `desk` or `class`"),
    }
}
