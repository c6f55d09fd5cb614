//! Writes code that uses a stub's item in every way that its declaration allows.
//!
//! One signature can be spelt in many ways, so it is left to the compiler to say whether an answer
//! has kept it. The code finds the answer's items under `answer::`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::punctuated::Punctuated;
use syn::{Attribute, Fields, FnArg, Generics, Ident, Item, Token, Visibility};

/// The code for the item called `name` that `item` declares.
pub fn of(item: &Item, name: &Ident) -> TokenStream {
    match item {
        Item::Fn(function) => {
            let syn::Signature { generics, inputs, output, .. } = &function.sig;
            let types = inputs.iter().filter_map(|input| match input {
                FnArg::Typed(typed) => Some(&typed.ty),
                FnArg::Receiver(_) => None,
            });
            let (values, bounds) = (numbered(inputs.len()), &generics.where_clause);
            quote!(fn proof #generics(#(#values: #types),*) #output #bounds { answer::#name(#(#values),*) })
        }
        Item::Type(syn::ItemType { generics, ty, .. }) => {
            let (parameters, arguments, bounds) = generics.split_for_impl();
            quote!(fn proof #parameters(value: answer::#name #arguments) -> #ty #bounds { value })
        }
        Item::Const(syn::ItemConst { ty, .. }) => quote!(const PROOF: #ty = answer::#name;),
        Item::Struct(item) => {
            let is_public = |field: &syn::Field| matches!(field.vis, Visibility::Public(_));
            let arm = match item.fields.iter().all(is_public) {
                true => arm(quote!(answer::#name), &item.fields),
                false => quote!(_ => {}),
            };
            data(name, &item.generics, &item.attrs, arm)
        }
        Item::Enum(item) => {
            let arms = item.variants.iter().map(|syn::Variant { ident, fields, .. }| {
                arm(quote!(answer::#name::#ident), fields)
            });
            data(name, &item.generics, &item.attrs, arms.collect())
        }
        _ => quote!(use self::answer::#name as _;),
    }
}

fn numbered(count: usize) -> Vec<Ident> {
    (0..count).map(|index| format_ident!("value_{index}")).collect()
}

/// An arm of a `match` that takes `constructor` apart.
fn arm(constructor: TokenStream, fields: &Fields) -> TokenStream {
    let (members, values) = (fields.members(), numbered(fields.len()));
    let types = fields.iter().map(|field| &field.ty);
    quote!(#constructor { #(#members: #values),* } => { #(let _: #types = #values;)* })
}

/// Takes a value of the type `name` apart with `arms`, and demands the traits that it derives.
fn data(
    name: &Ident,
    generics: &Generics,
    attributes: &[Attribute],
    arms: TokenStream,
) -> TokenStream {
    let derives = attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
    let traits = derives.flat_map(|derive| {
        derive
            .parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated)
            .unwrap_or_default()
    });
    let traits: Vec<syn::Path> = traits.collect();
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let types = generics.type_params().map(|parameter| &parameter.ident);
    let bounds = bounds.iter().flat_map(|clause| &clause.predicates);
    let all = quote!(Sized #(+ #traits)*);
    quote! {
        use std::{fmt::Debug, hash::Hash};
        fn derives<T: #all>(_: &T) {}
        fn proof #parameters(value: answer::#name #arguments) where #(#types: #all,)* #(#bounds,)* {
            derives(&value);
            match value { #arms }
        }
    }
}
