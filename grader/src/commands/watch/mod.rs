//! `grader watch`: the loop that joins the saves, the keys, the checks and the screen.

mod desk;
mod pane;
mod saves;
mod screen;
mod view;
mod work;

use std::io::ErrorKind;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;

use self::desk::Desk;
use self::saves::Saves;
use self::screen::Screen;
use self::work::{Check, HeadStart};
use super::Status;
use crate::grade::Subject;
use crate::support::os;
use crate::workbook::Workbook;

const LOOK_EVERY: Duration = Duration::from_millis(100);
const WHILE_CHECKING: Duration = Duration::from_millis(10);

pub(super) fn run(workbook: &Workbook, subject: Subject) -> Result<Status> {
    let outcome = watch(workbook, subject, Screen::open()?);
    os::abandon_children();
    outcome.map(|()| Status::Fine)
}

fn watch(workbook: &Workbook, subject: Subject, mut screen: Screen) -> Result<()> {
    let (mut desk, mut saves) = (Desk::new(workbook), Saves::new(workbook));
    let (mut check, mut is_stale, mut looked) = (None::<Check>, true, Instant::now());
    let mut head_start = HeadStart::default();
    let total = workbook.course.entries().count();
    loop {
        if looked.elapsed() >= LOOK_EVERY {
            looked = Instant::now();
            if let Some(name) = saves.look().first() {
                desk.follow(name);
                is_stale = true;
            }
        }
        if let Some(finished) = check.take_if(|check| check.is_over()) {
            desk.learn(finished.grades());
        }
        // A save during a check leaves this set, and so gets a check of its own.
        if check.is_none() && std::mem::take(&mut is_stale) {
            check = Some(Check::start(workbook.root.clone(), subject));
        }
        if let Some(row) = desk.row().filter(|_| screen.is_live() && check.is_none()) {
            head_start.turn_to(&desk.grades[row], workbook, subject);
        }

        let checking = check.as_ref().map(|check| check.progress(total));
        if screen.is_live() || checking.is_none() {
            match screen.draw(view::screen(&mut desk, checking, screen.size())) {
                Err(error) if error.kind() == ErrorKind::BrokenPipe => return Ok(()),
                drawn => drawn?,
            }
        }
        let patience = if check.is_some() { WHILE_CHECKING } else { LOOK_EVERY };
        // Keys from a pipe are all there at once, and must wait for the grades that they act on.
        if !screen.is_live() && check.is_some() {
            thread::sleep(patience);
        } else if screen.key(patience)?.is_some_and(|key| !desk.press(key)) {
            return Ok(());
        }
    }
}
