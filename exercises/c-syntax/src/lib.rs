//! What the exercises `c-lexer` and `cparen` are given: C's tokens, the tree of an expression, the
//! entries of a table, and a driver that says where a parse went wrong.

mod complaint;
mod driver;
mod error;
mod prebuilt;
mod table;
mod token;
mod tree;
mod watched;

pub use driver::{MAX_DEPTH, parse_tokens};
pub use error::{Error, Position};
#[doc(hidden)]
pub use prebuilt::mention_all;
pub use table::{ASSIGNMENTS, Level, binary, settle, unary};
pub use token::{KEYWORDS, PUNCTUATORS, Token};
pub use tree::{Expr, Shape};
pub use watched::{Watched, mark};
