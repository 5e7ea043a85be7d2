//! Pruning the `use` lines of a stub.

use std::collections::BTreeSet;

use anyhow::{Context, Result};
use proc_macro2::{TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::{Item, UseTree};

use super::{apply, is_public};

/// Drops each import that only the removed code needed. It would be a hint, and a warning.
pub fn without_unused_imports(text: &str) -> Result<String> {
    let file = syn::parse_file(text)?;
    let mut used = BTreeSet::new();
    for item in file
        .items
        .iter()
        .filter(|item| !matches!(item, Item::Use(_)))
    {
        collect_names(tokens(&text[item.span().byte_range()])?, &mut used);
    }
    let imports = file.items.iter().filter_map(|item| match item {
        Item::Use(import) if !is_public(item) => Some(import),
        _ => None,
    });
    let edits = imports.map(|import| match pruned(&import.tree, &used) {
        Some(tree) => (import.tree.span().byte_range(), tree),
        None => (import.span().byte_range(), String::new()),
    });
    Ok(apply(text, edits.collect()))
}

fn pruned(tree: &UseTree, used: &BTreeSet<String>) -> Option<String> {
    match tree {
        UseTree::Path(path) => Some(format!("{}::{}", path.ident, pruned(&path.tree, used)?)),
        UseTree::Name(name) => used.get(&name.ident.to_string()).cloned(),
        UseTree::Rename(import) => used
            .get(&import.rename.to_string())
            .map(|alias| format!("{} as {alias}", import.ident)),
        UseTree::Glob(_) => Some("*".to_owned()),
        UseTree::Group(group) => {
            let kept: Vec<String> = group
                .items
                .iter()
                .filter_map(|tree| pruned(tree, used))
                .collect();
            (!kept.is_empty()).then(|| format!("{{{}}}", kept.join(", ")))
        }
    }
}

fn tokens(text: &str) -> Result<TokenStream> {
    text.parse()
        .ok()
        .context("a bracket or a quote is not closed")
}

fn collect_names(tokens: TokenStream, names: &mut BTreeSet<String>) {
    for token in tokens {
        match token {
            TokenTree::Ident(name) => drop(names.insert(name.to_string())),
            TokenTree::Group(group) => collect_names(group.stream(), names),
            _ => {}
        }
    }
}
