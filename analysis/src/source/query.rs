//! Memoised queries over plain data.

use super::Db;

/// What a query can be asked about.
pub(crate) trait Key {
    /// The place in the database that holds the answers of all queries about one key.
    type Slot<'db>;

    fn slot(self, db: &dyn Db) -> Self::Slot<'_>;
}

/// Makes a type a [`Key`]. Slots are never collected, so that reading one is no dependency to be checked later.
macro_rules! key {
    ($visibility:vis struct $slot:ident($key:ty)) => {
        #[salsa::interned(revisions = usize::MAX)]
        $visibility struct $slot<'db> {
            #[returns(clone)]
            $visibility key: $key,
        }

        impl $crate::source::Key for $key {
            type Slot<'db> = $slot<'db>;

            fn slot(self, db: &dyn $crate::source::Db) -> $slot<'_> {
                use salsa::plumbing::{AsId, FromId};
                thread_local!(static RECENT: $crate::source::RecentSlots<$key> = Default::default());
                FromId::from_id(RECENT.with(|recent| recent.get(db, self, |key| $slot::new(db, key).as_id())))
            }
        }
    };
}

/// Declares a memoised query that is computed by an ordinary function.
macro_rules! query {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident($key:ty) -> $value:ty = $compute:expr $(, $($option:tt)+)?) => {
        $(#[$doc])*
        $visibility fn $name(db: &dyn $crate::source::Db, key: $key) -> &$value {
            #[salsa::tracked($($($option)+)?)]
            fn $name<'db>(db: &'db dyn $crate::source::Db, slot: <$key as $crate::source::Key>::Slot<'db>) -> $value {
                $crate::source::with_stack(|| $compute(db, slot.key(db)))
            }
            $name(db, $crate::source::Key::slot(key, db))
        }
    };
}

/// Declares a query with large answers, of which only the most recently used are kept. `$cache::resize` says how many.
macro_rules! evicting_query {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident($key:ty) -> $value:ty = $compute:expr, in $cache:ident) => {
        $(#[$doc])*
        $visibility fn $name(db: &dyn $crate::source::Db, key: $key) -> &$value {
            $cache::$name(db, $crate::source::Key::slot(key, db))
        }

        pub(crate) mod $cache {
            use super::*;

            // salsa takes only a literal here. It is `USUAL_BINDINGS` of `ide/eviction.rs`.
            #[salsa::tracked(lru = 4_000)]
            pub(super) fn $name<'db>(db: &'db dyn Db, slot: <$key as $crate::source::Key>::Slot<'db>) -> $value {
                $crate::source::with_stack(|| $compute(db, slot.key(db)))
            }

            pub(crate) fn resize(db: &mut dyn Db, capacity: usize) {
                $name::set_lru_capacity(db, capacity);
            }
        }
    };
}
