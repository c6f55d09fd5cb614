//! Reads macros and their calls: as code where they parse as code, and token by token where not.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::{Expr, Token};

use super::{Reader, plain};
use crate::compare::names::{FOREIGN, Kind, Name, Namespace, OWN, Path, UNKNOWN, ValueId};
use crate::compare::syntax;

impl Reader<'_, '_> {
    pub(super) fn macro_item(&mut self, item: &syn::ItemMacro) {
        if let Some(included) = self.at.included(&item.mac, "include") {
            let outside = self.at.clone();
            // Nothing can be held against a file that cannot be read.
            let _ = self.file(included);
            self.at = outside;
            return;
        }
        let id =
            self.declare(item.ident.as_ref().map(plain).unwrap_or_default(), true, Kind::Macro);
        if self.krate() != OWN {
            return;
        }
        // Unlike a function, a macro sees the local variables around it.
        let outside = std::mem::replace(&mut self.owner, id);
        self.conditionally(|this| {
            let Some(name) = &item.ident else {
                this.macro_call(&item.mac);
                return;
            };
            let groups = item.mac.tokens.clone().into_iter().filter_map(|token| match token {
                TokenTree::Group(group) => Some(group.stream()),
                _ => None,
            });
            // Patterns and their expansions take turns.
            this.in_macro(plain(name), |this| {
                groups.skip(1).step_by(2).for_each(|body| _ = this.code(without_variables(body)));
            });
        });
        self.owner = outside;
    }

    pub(super) fn macro_call(&mut self, call: &syn::Macro) -> ValueId {
        if let Some(included) = self.at.included(call, "include") {
            let Some(text) = self.open(&included) else { return UNKNOWN };
            let outside = std::mem::replace(&mut self.at, included);
            let value =
                syntax::inspect(&format!("fn f() {{ {text}\n}}"), |file| match &file.items[..] {
                    [syn::Item::Fn(wrapper)] => self.block(&wrapper.block),
                    _ => UNKNOWN,
                });
            self.at = outside;
            return value.unwrap_or(UNKNOWN);
        }
        let Some(last) = call.path.segments.last().map(|last| &last.ident) else { return UNKNOWN };
        self.mention(Name::Path(self.path(None, &call.path), Namespace::Macros), last);
        self.index.macro_calls.entry(plain(last)).or_default().push(self.scope);
        let list = self.conditionally(|this| {
            match call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated) {
                Ok(arguments) => this.holder(&arguments),
                Err(_) => this.in_macro(String::new(), |this| this.code(call.tokens.clone())),
            }
        });
        match &*plain(last) {
            "vec" => list,
            "matches" | "format" => FOREIGN,
            _ => UNKNOWN,
        }
    }

    fn in_macro<R>(&mut self, name: String, read: impl FnOnce(&mut Self) -> R) -> R {
        self.in_new_scope(|this| {
            this.index.scopes[this.scope].of_macro = Some(name);
            read(this)
        })
    }

    fn code(&mut self, tokens: TokenStream) -> ValueId {
        match syn::Block::parse_within.parse2(tokens.clone()) {
            Ok(stmts) => _ = self.block(&syn::Block { brace_token: Default::default(), stmts }),
            Err(_) => self.scan(tokens),
        }
        UNKNOWN
    }

    /// Finds paths, methods and macros in tokens that are not Rust.
    fn scan(&mut self, tokens: TokenStream) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let is = |at: usize, mark: char| is_mark(tokens.get(at), mark);
        let mut segments = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => _ = self.code(group.stream()),
                TokenTree::Ident(name)
                    if is(at.wrapping_sub(1), '.') && !is(at.wrapping_sub(2), '.') =>
                {
                    self.method_call(name, vec![UNKNOWN]);
                }
                TokenTree::Ident(name) => {
                    segments.push(plain(name));
                    if is(at + 1, ':') && is(at + 2, ':') && !is(at + 3, '<') {
                        continue;
                    }
                    let path = Path { scope: self.scope, segments: std::mem::take(&mut segments) };
                    if is(at + 1, '!') && !is(at + 2, '=') {
                        self.mention(Name::Path(path, Namespace::Macros), name);
                    } else {
                        self.name(path, name);
                    }
                }
                _ => {}
            }
        }
    }
}

fn is_mark(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

/// A macro's expansion with a plain name for each `$name`, and each repetition made once.
fn without_variables(tokens: TokenStream) -> TokenStream {
    let (mut plain, mut tokens) = (TokenStream::new(), tokens.into_iter());
    while let Some(token) = tokens.next() {
        let is_variable = is_mark(Some(&token), '$');
        match if is_variable { tokens.next() } else { Some(token) } {
            Some(TokenTree::Ident(name)) if is_variable && name != "crate" => {
                plain.extend([TokenTree::from(Ident::new("__variable", name.span()))]);
            }
            Some(TokenTree::Group(group)) => {
                let inside = without_variables(group.stream());
                if is_variable && group.delimiter() == Delimiter::Parenthesis {
                    plain.extend(inside);
                    tokens.find(|token| "*+?".chars().any(|mark| is_mark(Some(token), mark)));
                } else {
                    plain.extend([TokenTree::from(Group::new(group.delimiter(), inside))]);
                }
            }
            other => plain.extend(other),
        }
    }
    plain
}
