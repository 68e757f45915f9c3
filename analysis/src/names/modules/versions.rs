//! Where the versions of a library differ. We see one version and the program may be built with another, so a name that
//! only some have is neither ambiguous nor unbound.

use smallvec::SmallVec;

use super::exports::exports;
use super::header::Import;
use crate::names::ids::{Namespace, Symbol};
use crate::names::table::Entity;
use crate::source::{Db, FileId, Name, Origin, library};

/// What came, went or moved between GHC 8.0 and 9.14: a module with those below it, and names.
const UNSETTLED: &[(&str, &str)] = &[
    ("Prelude", "foldl' liftA2 Semigroup <> ~"),
    ("Control.Applicative", "asum thenA"),
    ("Control.Concurrent.STM", "stateTVar writeTMVar lengthTBQueue flushTBQueue flushTQueue"),
    ("Control.DeepSeq", "NFData1 NFData2 liftRnf liftRnf2 rnf1 rnf2 rwhnf <$!!>"),
    ("Control.Exception", "displayExceptionWithInfo rethrowIO catchNoPropagate tryWithContext WhileHandling"),
    ("Control.Exception", "ExceptionWithContext NoBacktrace annotateIO addExceptionContext someExceptionContext"),
    ("Control.Exception", "backtraceDesired"),
    ("Control.Monad", "thenM MonadFail"),
    ("Control.Monad.Cont", "evalCont evalContT label label_ liftCallCC"),
    ("Control.Monad.Error.Class", "liftEither tryError withError handleError mapError modifyError Error noMsg strMsg"),
    ("Control.Monad.Except", "liftEither tryError withError handleError mapError modifyError"),
    ("Control.Monad.Trans", "hoistMaybe modifyM modifyM' handleE tryE finallyE onE"),
    ("Control.Monad.Writer.CPS", "writerT runWriterT"),
    ("Data.Array", "genArray newGenArray modifyArray modifyArray' !?"),
    ("Data.Bitraversable", "firstA secondA"),
    ("Data.Bits", "oneBits .^. .<<. .>>. !<<. !>>. And Ior Xor Iff getAnd getIor getXor getIff"),
    ("Data.ByteString", "!? indexMaybe takeEnd dropEnd takeWhileEnd dropWhileEnd findIndexEnd toStrict fromStrict"),
    ("Data.ByteString", "StrictByteString LazyByteString initsNE tailsNE isValidUtf8 strip dropSpace packZipWith"),
    ("Data.ByteString", "breakByte findSubstring findSubstrings hPutStrLn putStrLn fromFilePath toFilePath"),
    ("Data.ByteString", "compareLength readInt8 readInt16 readInt32 readInt64 readNatural BS"),
    ("Data.ByteString", "readWord readWord8 readWord16 readWord32 readWord64"),
    ("Data.ByteString.Builder", "FloatFormat formatFloat formatDouble standard scientific generic writeFile"),
    ("Data.ByteString.Lazy", "elemIndexEnd foldr' foldr1' scanl1 scanr scanr1 spanEnd breakEnd"),
    ("Data.ByteString.Lazy.Char8", "unzip partition"),
    ("Data.Data", "mkConstrTag"),
    ("Data.Either", "fromLeft fromRight"),
    ("Data.Enum", "enumerate"),
    ("Data.Foldable", "foldMap'"),
    ("Data.Function", "applyWhen"),
    ("Data.Functor", "<&> unzip phantom"),
    ("Data.Graph", "flattenSCC1 reverseTopSort"),
    ("Data.IntMap", "takeWhileAntitone dropWhileAntitone spanAntitone"),
    ("Data.IntMap", "fold foldWithKey insertWith' insertWithKey' filterKeys symmetricDifference compareSize compose"),
    ("Data.IntSet", "foldMap intersections symmetricDifference compareSize lookupMin lookupMax fromRange alterF"),
    ("Data.IntSet", "Intersection getIntersection takeWhileAntitone dropWhileAntitone spanAntitone mapMonotonic"),
    ("Data.Kind", "FUN"),
    ("Data.List", "List singleton unsnoc !? compareLength inits1 tails1"),
    ("Data.List.NonEmpty", "sortOn permutations permutations1 mapMaybe append appendList prependList"),
    ("Data.Map", "fold foldWithKey insertWith' insertWithKey' insertLookupWithKey' showTree showTreeWith compose"),
    ("Data.Map", "filterKeys symmetricDifference argSet fromArgSet fromSetA fromListUpsert upsert pop"),
    ("Data.Monoid", "Ap getAp"),
    ("Data.Ord", "clamp getDown"),
    ("Data.Semigroup", "Option getOption option"),
    ("Data.Set", "intersections symmetricDifference Intersection getIntersection alterF mapMaybe pop"),
    ("Data.Text", "show elem foldr' foldlM' spanM spanEndM measureOff isAscii initsNE tailsNE StrictText LazyText"),
    (
        "Data.Text",
        "Empty :< :> stimes unpackCString# unpackCStringLen# decodeUtf8Lenient decodeASCII' decodeASCIIPrefix",
    ),
    ("Data.Traversable", "mapAccumM forAccumM"),
    ("Data.Tree", "leaves edges pathsToRoot pathsFromRoot PostOrder unPostOrder"),
    ("Data.Tuple", "Solo MkSolo getSolo"),
    ("Data.Type.Equality", "~"),
    ("Data.Typeable", "heqT decT hdecT typeOf1 typeOf2"),
    ("Debug.Trace", "traceWith traceShowWith traceEventWith flushEventLog putTraceMsg"),
    ("Foreign", "unsafeLocalState unsafeForeignPtrToPtr oneBits .^. .<<. .>>. !<<. !>>. And Ior Xor Iff"),
    ("GHC.Generics", "Generically Generically1"),
    ("Numeric", "showBin readBin showHFloat minusNaturalMaybe"),
    ("System.Environment", "executablePath"),
    ("System.IO.Error", "isResourceVanishedError isResourceVanishedErrorType resourceVanishedErrorType"),
    ("System.Info", "fullCompilerVersion"),
    ("System.Mem", "performBlockingMajorGC"),
    ("Text.Read.Lex", "readBinP"),
    ("System.IO", "getContents' hGetContents' readFile'"),
];

/// Before version 2.3, these modules of `mtl` and those below them also export all of [`REEXPORTED_BY_OLD_MTL`].
const MTL: [&str; 7] = ["Cont", "Except", "Identity", "RWS", "Reader", "State", "Writer"];
const REEXPORTED_BY_OLD_MTL: [&str; 3] = ["Control.Monad", "Control.Monad.Fix", "Data.Monoid"];

/// The modules of Haskell 98. Every version of `base` has their names.
const STANDARD: [&str; 9] = ["Prelude", "Array", "Char", "Complex", "Ix", "List", "Maybe", "Monad", "Ratio"];

/// One thing that a name may stand for.
#[derive(Clone, Copy)]
pub(super) struct Meaning<'db> {
    pub(super) entity: Entity,
    /// `None` for the file's own declaration.
    pub(super) import: Option<&'db Import>,
}

/// How likely the program's own libraries are to give a meaning. Later variants are surer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Presence {
    /// Some versions are known not to.
    Unsettled,
    /// It could be an addition that our table lacks.
    Unproven,
    Certain,
}

fn is_within(module: &str, root: &str) -> bool {
    module.strip_prefix(root).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

pub(super) fn is_unsettled(module: &str, name: &str) -> bool {
    UNSETTLED.iter().any(|(root, names)| is_within(module, root) && names.split(' ').any(|it| it == name))
}

/// The program compiles with its own libraries, so of several meanings the surest is the one that they give.
pub(super) fn keep_surest(db: &dyn Db, file: FileId, namespace: Namespace, meanings: &mut SmallVec<[Meaning<'_>; 2]>) {
    let has_foreign = meanings.iter().any(|it| !it.entity.symbol.file.is_bundled());
    let presence = |meaning: &Meaning<'_>| match presence(db, file, namespace, meaning) {
        // Two bundled meanings follow the same version.
        Presence::Unproven if !has_foreign => Presence::Certain,
        presence => presence,
    };
    let surest = meanings.iter().map(presence).max();
    meanings.retain(|meaning| Some(presence(meaning)) == surest);
}

fn presence(db: &dyn Db, file: FileId, namespace: Namespace, meaning: &Meaning<'_>) -> Presence {
    let symbol = meaning.entity.symbol;
    let is_open = |import: &&Import| {
        import.list.as_ref().is_none_or(|it| it.is_hiding || !it.names.contains(&(namespace, symbol.name)))
    };
    let Some(import) = meaning.import.filter(is_open) else { return Presence::Certain };
    if !symbol.file.is_bundled() {
        return if may_be_of_another_version(db, file, symbol) { Presence::Unproven } else { Presence::Certain };
    }
    let exported_by = |module: &&str| library::find(module).and_then(|it| exports(db, it).get(namespace, symbol.name));
    let is_mtl =
        import.module.strip_prefix("Control.Monad.").is_some_and(|it| MTL.iter().any(|root| is_within(it, root)));
    if is_mtl && REEXPORTED_BY_OLD_MTL.iter().filter_map(exported_by).any(|it| it.symbol == symbol)
        || is_unsettled(&import.module, &symbol.name)
        || library::find(&import.module).is_none() && is_in_table(db, namespace, symbol)
    {
        return Presence::Unsettled;
    }
    let is_built = file.origin() == Origin::Dependency || db.source(file).settings(db).package.is_some();
    if is_built && STANDARD.iter().find_map(exported_by).is_none() { Presence::Unproven } else { Presence::Certain }
}

/// Today's `base` lacks it, so that a module out of sight is free to give the name another meaning.
pub(super) fn was_removed(symbol: Symbol) -> bool {
    may_export(symbol.file, symbol.name).is_some_and(|module| module == "Data.Semigroup")
}

/// It comes from a dependency that may be built in another version than the one at hand.
pub(crate) fn may_be_of_another_version(db: &dyn Db, user: FileId, symbol: Symbol) -> bool {
    let settings = db.source(symbol.file).settings(db);
    settings.may_be_another_version && settings.package != db.source(user).settings(db).package
}

fn is_in_table(db: &dyn Db, namespace: Namespace, symbol: Symbol) -> bool {
    let exports_it = |root: &str| {
        library::find(root)
            .and_then(|it| exports(db, it).get(namespace, symbol.name))
            .is_some_and(|it| it.symbol == symbol)
    };
    UNSETTLED.iter().any(|(root, _)| is_unsettled(root, &symbol.name) && exports_it(root))
}

/// Of two things that a module exports under one name, the one that its own libraries are surer to give.
pub(super) fn surer_export(db: &dyn Db, file: FileId, namespace: Namespace, both: [Entity; 2]) -> Option<Entity> {
    // The real library may well lack the name, so anything from elsewhere is surer than what is bundled.
    let [first, second] = both.map(|Entity { symbol, .. }| {
        let is_bundled = symbol.file.is_bundled();
        let is_doubtful = match is_bundled {
            true => !file.is_bundled() && is_in_table(db, namespace, symbol),
            false => may_be_of_another_version(db, file, symbol),
        };
        (!is_bundled, !is_doubtful)
    });
    (first != second).then(|| both[usize::from(first < second)])
}

/// The bundled module, if another version of it may export the name.
pub(super) fn may_export(imported: FileId, name: Name) -> Option<Name> {
    imported.library_module().filter(|module| is_unsettled(module, &name)).map(Name::from)
}
