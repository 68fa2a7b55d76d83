//! Writing a file as the shell's `>` does, but whole or not at all.
//!
//! A finished draft is renamed over the file where nobody could tell that from writing to it.
//! Otherwise the file is written in place, and put back if that fails.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind as Io, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::{Error, ErrorKind};

/// In lower case, and empty if there is none.
pub(super) fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

pub(super) fn replace(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    write(path, bytes).map_err(|error| {
        // The error's own text would name the draft.
        let reason = match error.kind() {
            Io::NotFound => "its folder does not exist".into(),
            kind => kind.to_string(),
        };
        Error::new(ErrorKind::Output, format!("cannot write {}: {reason}", path.display()))
    })
}

fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let existing = match fs::metadata(path) {
        Ok(existing) if !existing.is_file() => return fs::write(path, bytes),
        // Even the superuser is refused.
        Ok(existing) if existing.permissions().readonly() => {
            return Err(Io::PermissionDenied.into());
        }
        Ok(existing) => existing,
        Err(error) if error.kind() == Io::NotFound => {
            let target = link_target(path)?;
            return Ok(draft(&target, None, bytes)?.persist(&target).map(drop)?);
        }
        Err(error) => return Err(error),
    };
    // A rename would get round a file that is not ours to write.
    File::options().write(true).open(path)?;
    let target = link_target(path)?;
    match draft(&target, Some(&existing), bytes) {
        Ok(draft) => {
            if can_pass_for(&draft, &target, &existing) && draft.persist(&target).is_ok() {
                return Ok(());
            }
        }
        Err(error) if matches!(error.kind(), Io::PermissionDenied | Io::ReadOnlyFilesystem) => {}
        Err(error) => return Err(error),
    }
    overwrite(path, existing.len(), bytes)
}

/// Where a chain of links ends, whether or not there is a file. The system has found no loop.
fn link_target(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    while let Ok(target) = fs::read_link(&path) {
        path.pop();
        path.push(target);
    }
    Ok(path)
}

fn draft(target: &Path, existing: Option<&Metadata>, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder = target.parent().unwrap_or(target);
    let fill = |mut file: &File| {
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        file.write_all(bytes).and_then(|()| file.sync_all())
    };
    #[cfg(target_os = "linux")]
    if let Ok(draft) = named_when_full(folder, fill) {
        return Ok(draft);
    }
    // `File::create_new` gives the usual permissions, where a temporary file's would be private.
    let draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    fill(draft.as_file()).map(|()| draft)
}

/// The draft has no name while it is written, so a program that is stopped then leaves nothing behind.
#[cfg(target_os = "linux")]
fn named_when_full(
    folder: &Path,
    fill: impl Fn(&File) -> io::Result<()>,
) -> io::Result<NamedTempFile> {
    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};
    use std::os::fd::AsRawFd;
    let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
    let file = File::from(open(folder, flags, Mode::from_raw_mode(0o666))?);
    fill(&file)?;
    let unnamed = format!("/proc/self/fd/{}", file.as_raw_fd());
    tempfile::Builder::new().make_in(folder, |name| {
        let file = file.try_clone()?;
        linkat(CWD, &unnamed, CWD, name, AtFlags::SYMLINK_FOLLOW)?;
        Ok(file)
    })
}

/// Gives the draft the file's owner, unless it cannot, the file has other names, or their extended
/// attributes differ. An access control list is one of those.
#[cfg(target_os = "linux")]
fn can_pass_for(draft: &NamedTempFile, path: &Path, existing: &Metadata) -> bool {
    use std::collections::BTreeMap;
    use std::os::unix::fs::{MetadataExt, fchown};
    let attributes = |path: &Path| -> io::Result<BTreeMap<_, _>> {
        match xattr::list(path) {
            Err(error) if error.kind() == Io::Unsupported => Ok(BTreeMap::new()),
            names => names?.map(|name| Ok((name.clone(), xattr::get(path, name)?))).collect(),
        }
    };
    existing.nlink() == 1
        && fchown(draft, Some(existing.uid()), Some(existing.gid())).is_ok()
        && matches!([path, draft.path()].map(attributes), [Ok(old), Ok(new)] if old == new)
}

/// Other systems keep access control lists where we do not look.
#[cfg(not(target_os = "linux"))]
fn can_pass_for(_: &NamedTempFile, _: &Path, _: &Metadata) -> bool {
    false
}

/// Grows the file before changing it, so that a full disk is found while it can still be undone.
fn overwrite(path: &Path, old_len: u64, bytes: &[u8]) -> io::Result<()> {
    let (head, tail) = bytes.split_at(old_len.min(bytes.len() as u64) as usize);
    let mut old_head = Vec::new();
    // A file that may be written but not read cannot be put back.
    let _ = File::open(path).and_then(|old| old.take(head.len() as u64).read_to_end(&mut old_head));
    let mut file = File::options().write(true).open(path)?;
    let written = write_at(&mut file, old_len, tail).and_then(|()| write_at(&mut file, 0, head));
    if written.is_err() {
        // The first error is the one to report.
        let _ = (file.set_len(old_len), write_at(&mut file, 0, &old_head));
    }
    written.and_then(|()| file.set_len(bytes.len() as u64))
}

fn write_at(file: &mut File, offset: u64, bytes: &[u8]) -> io::Result<()> {
    file.seek(SeekFrom::Start(offset))?;
    file.write_all(bytes)?;
    file.sync_data()
}
