//! A map that is built once and then only read, as the parts of a summary are.

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SortedMap<K, V>(Box<[(K, V)]>);

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self(Box::default())
    }
}

/// The keys must differ.
impl<K: Ord + Copy, V> FromIterator<(K, V)> for SortedMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut entries: Box<[(K, V)]> = entries.into_iter().collect();
        entries.sort_unstable_by_key(|(key, _)| *key);
        Self(entries)
    }
}

impl<K: Ord + Copy, V: Clone> SortedMap<K, V> {
    pub(crate) fn get(&self, wanted: &K) -> Option<&V> {
        self.0.binary_search_by_key(wanted, |(key, _)| *key).ok().map(|at| &self.0[at].1)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &(K, V)> {
        self.0.iter()
    }

    /// The entries of both, with `combine` for a key that is in both.
    pub(crate) fn union(&self, other: &Self, combine: impl Fn(&V, &V) -> V) -> Self {
        let own =
            self.iter().map(|(key, own)| (*key, other.get(key).map_or_else(|| own.clone(), |it| combine(own, it))));
        own.chain(other.iter().filter(|(key, _)| self.get(key).is_none()).cloned()).collect()
    }
}
