//! From the client's URIs to the paths by which the workspace knows files.

use std::path::{Path, PathBuf};

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use tower_lsp::lsp_types::Url;

use crate::disk::{is_literate, normalise};

/// One path however the URI is spelled: `C:`, `c:` and `c%3A` are the same drive.
pub(super) fn file_path(uri: &Url) -> Option<PathBuf> {
    let mut uri = Some(uri).filter(|uri| uri.scheme() == "file")?.clone();
    if let Some((first, rest)) = uri.path().strip_prefix('/').and_then(|path| path.split_once('/'))
        && let Some((letter, ":" | "%3A" | "%3a")) = first.split_at_checked(1)
    {
        uri.set_path(&format!("/{}:/{rest}", letter.to_ascii_uppercase()));
    }
    uri.to_file_path().ok().map(|path| normalise(&path))
}

/// A buffer that is no file stands as if it lay in `folder`, so that it can import what a file there could.
pub(super) fn stand_in_path(uri: &Url, language: &str, folder: &Path) -> PathBuf {
    let is_literate = is_literate(Path::new(uri.path())) || language == "lhaskell" || language.starts_with("literate");
    let name = utf8_percent_encode(uri.as_str(), NON_ALPHANUMERIC);
    folder.join(format!("{name}.{}", if is_literate { "lhs" } else { "hs" }))
}
