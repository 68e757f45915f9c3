//! Remembers the slots that a thread has asked for lately, as salsa takes a lock to find one.

use std::cell::RefCell;
use std::hash::{BuildHasher, Hash};

use rustc_hash::FxBuildHasher;

use super::Db;
use super::database::Identity;

const PLACES: usize = 512;

/// Each key has one place, which it takes from any other.
pub(crate) struct RecentSlots<K>(RefCell<Vec<Option<(Identity, K, salsa::Id)>>>);

impl<K> Default for RecentSlots<K> {
    fn default() -> Self {
        Self(RefCell::new(std::iter::repeat_with(|| None).take(PLACES).collect()))
    }
}

impl<K: Clone + Eq + Hash> RecentSlots<K> {
    #[inline]
    pub(crate) fn get(&self, db: &dyn Db, key: K, intern: impl FnOnce(K) -> salsa::Id) -> salsa::Id {
        let (identity, place) = (db.identity(), FxBuildHasher.hash_one(&key) as usize % PLACES);
        if let Some((owner, known, slot)) = &self.0.borrow()[place]
            && (*owner, known) == (identity, &key)
        {
            return *slot;
        }
        let slot = intern(key.clone());
        self.0.borrow_mut()[place] = Some((identity, key, slot));
        slot
    }
}
