//! The order of the modules in docs/design.md, held by reading the source's imports.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A module imports only from those before it.
const ORDER: &str = "error limits interrupt budget simd integer euclid rational real \
    continued_fraction approx stern_brocot farey expression syntax search given plot";

/// `question_mark_inverse` returns a `Number`.
const EXCEPTION: (&str, &str) = ("stern_brocot/minkowski.rs", "Number");

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// The code outside comments and unit tests.
fn code(file: &Path) -> String {
    let text = fs::read_to_string(file).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect()
}

/// The first name of each path under `root`: `a` and `c` of `crate::{a::b, c}`.
fn names_under(root: &str, code: &str) -> Vec<String> {
    let first_name = |path: &str| {
        path.trim().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap().to_string()
    };
    let names = |after: &str| {
        let Some(list) = after.strip_prefix('{') else { return vec![first_name(after)] };
        let mut depth = 0;
        let items = list.split(';').next().unwrap().split(|c| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            c == ',' && depth == 0
        });
        items.map(first_name).filter(|name| !name.is_empty()).collect()
    };
    code.split(&format!("{root}::")).skip(1).flat_map(names).collect()
}

#[test]
fn a_module_imports_only_from_those_before_it() {
    let modules: Vec<&str> = ORDER.split_whitespace().collect();
    // A name that the crate's root re-exports belongs to the module that it comes from.
    let root = code(&source().join("lib.rs")).replace("::finite::", "::");
    let mut ranks = BTreeMap::new();
    for (rank, module) in modules.iter().enumerate() {
        ranks.insert(module.to_string(), rank);
        ranks.extend(names_under(module, &root).into_iter().map(|name| (name, rank)));
    }
    let mut imports = 0;
    for file in files(source()) {
        let path = file.strip_prefix(source()).unwrap();
        let module = Path::new(path.iter().next().unwrap()).file_stem().unwrap().to_str().unwrap();
        if ["lib", "bin"].contains(&module) || path.ends_with("tests.rs") {
            continue;
        }
        for name in names_under("crate", &code(&file)) {
            let is_excepted = path == Path::new(EXCEPTION.0) && name == EXCEPTION.1;
            let rank = ranks.get(&name).unwrap_or_else(|| panic!("{name} is in no module"));
            assert!(*rank <= ranks[module] || is_excepted, "{} imports {name}", path.display());
            imports += 1;
        }
    }
    assert!(imports > 500, "only {imports} imports were read");
}

/// The file in `folder` that each name comes from: its own name, or one that the folder re-exports.
fn owners(folder: &Path) -> BTreeMap<String, PathBuf> {
    let index =
        [folder.join("mod.rs"), folder.with_extension("rs")].into_iter().find(|f| f.exists());
    let index = index.map_or(String::new(), |file| code(&file));
    let mut owners = BTreeMap::new();
    for file in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let stem = file.file_stem().unwrap().to_str().unwrap().to_string();
        let re_exported = names_under(&format!("use {stem}"), &index);
        owners.extend(re_exported.into_iter().chain([stem]).map(|name| (name, file.clone())));
    }
    owners
}

#[test]
fn no_two_files_import_each_other() {
    // A published crate has neither of the other two.
    let crates = ["src", "python/src", "web/engine/src"].map(|path| source().with_file_name(path));
    let mut imports = BTreeSet::new();
    for file in crates.into_iter().filter(|folder| folder.exists()).flat_map(files) {
        let (code, owners) = (code(&file), owners(file.parent().unwrap()));
        for name in [names_under("super", &code), names_under("crate", &code)].concat() {
            imports.extend(owners.get(&name).map(|owner| (file.clone(), owner.clone())));
        }
    }
    assert!(imports.len() > 600, "only {} imports were read", imports.len());
    let mutual = imports.iter().filter(|(a, b)| a < b && imports.contains(&(b.clone(), a.clone())));
    assert_eq!(mutual.collect::<Vec<_>>(), Vec::<&(PathBuf, PathBuf)>::new());
}
