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
                $slot::new(db, self)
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
                $compute(db, slot.key(db))
            }
            $name(db, $crate::source::Key::slot(key, db))
        }
    };
}
