{-# LANGUAGE NoImplicitPrelude, ExistentialQuantification #-}
-- | Throwing and catching, and the exceptions that the evaluator raises by itself.
module Thunkscope.Exception where

import Thunkscope.Base
import Thunkscope.Read
import Thunkscope.Show

-- Throws the exception, unforced. 'describeException' gives the text of one that nothing catches.
{- STRICTNESS primRaise : L -}
foreign import prim "raise" primRaise :: SomeException -> a
-- Ends the program with this exit status, unless it is caught (failure 4).
foreign import prim "raiseExit" primExit :: Int -> a
-- @primCatch action handler explain w@ is @action w@, forced. If that throws e by "raise", it is
-- @handler e w@. If it fails in another way, it is @handler (explain failure message) w@, with
-- failure 0 for "raiseError", 1 for a failed match, 2 for a zero divisor, 3 for "raiseUserError"
-- (the bare message), 4 for "raiseExit" (the status in decimal), 5 for a file that does not exist
-- and 6 for any other failure of input or output.
{- STRICTNESS primCatch : L -> L -> L -> S -}
foreign import prim "catch" primCatch
  :: (World -> Done a) -> (SomeException -> World -> Done a) -> (Int -> String -> SomeException)
  -> World -> Done a
-- Just the value if both types are the same. Types are gone at run time, so this is unavailable.
{- STRICTNESS primCast : L -}
foreign import prim "cast" primCast :: a -> Maybe b
-- Just the first's contents, unforced, if both were wrapped with the same instance of 'Exception'.
foreign import prim "castException" primCastException :: SomeException -> SomeException -> Maybe b

-- The compiler satisfies this class for every type.
class Typeable a

cast :: (Typeable a, Typeable b) => a -> Maybe b
cast x = primCast x

data SomeException = forall e. Exception e => SomeException e

-- Lets a handler recognise the library's own exceptions without 'cast'.
data Known
  = KnownError ErrorCall | KnownMatch PatternMatchFail | KnownArith ArithException
  | KnownIO IOException | KnownExit ExitCode | Unknown

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  recogniseException :: e -> Known
  toException e = SomeException e
  fromException thrown = castException (primError "an exception's type has no value") thrown
  displayException e = show e
  recogniseException _ = Unknown

-- The first argument only gives the type.
castException :: Exception e => e -> SomeException -> Maybe e
castException wanted thrown = primCastException thrown (SomeException wanted)

instance Show SomeException where
  showsPrec d (SomeException e) rest = showsPrec d e rest

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException e) = displayException e

describeException :: SomeException -> String
describeException e = displayException e

data ErrorCall = ErrorCall String deriving (Eq, Ord)
newtype PatternMatchFail = PatternMatchFail String

data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

data ExitCode = ExitSuccess | ExitFailure Int deriving (Eq, Ord, Show, Read)

-- The type is the phrase that describes it.
newtype IOErrorType = IOErrorType String deriving (Eq, Ord)

-- The type, the place where it arose, its description, and the file.
data IOException = IOError IOErrorType String String (Maybe String) deriving Eq
type IOError = IOException

instance Show ErrorCall where
  showsPrec _ (ErrorCall text) rest = text ++ rest

instance Show PatternMatchFail where
  showsPrec _ (PatternMatchFail text) rest = text ++ rest

instance Show IOErrorType where
  showsPrec _ (IOErrorType text) rest = text ++ rest

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Show IOException where
  show (IOError kind place description file) = maybe "" (++ ": ") file
    ++ (if place == "" then "" else place ++ ": ") ++ show kind
    ++ (if description == "" then "" else " (" ++ description ++ ")")

instance Exception ErrorCall where
  recogniseException e = KnownError e
  fromException (SomeException e) =
    case recogniseException e of { KnownError known -> Just known; _ -> Nothing }

instance Exception PatternMatchFail where
  recogniseException e = KnownMatch e
  fromException (SomeException e) =
    case recogniseException e of { KnownMatch known -> Just known; _ -> Nothing }

instance Exception ArithException where
  recogniseException e = KnownArith e
  fromException (SomeException e) =
    case recogniseException e of { KnownArith known -> Just known; _ -> Nothing }

instance Exception IOException where
  recogniseException e = KnownIO e
  fromException (SomeException e) =
    case recogniseException e of { KnownIO known -> Just known; _ -> Nothing }

instance Exception ExitCode where
  recogniseException e = KnownExit e
  fromException (SomeException e) =
    case recogniseException e of { KnownExit known -> Just known; _ -> Nothing }

explainFailure :: Int -> String -> SomeException
explainFailure failure message = case failure of
  0 -> SomeException (ErrorCall message)
  1 -> SomeException (PatternMatchFail message)
  2 -> SomeException DivideByZero
  3 -> SomeException (userError message)
  4 -> SomeException (if message == "0" then ExitSuccess else ExitFailure (read message))
  5 -> SomeException (IOError (IOErrorType "does not exist") "" message Nothing)
  _ -> SomeException (IOError (IOErrorType "failed") "" message Nothing)

throw :: Exception e => e -> a
throw e = primRaise (toException e)

throwIO :: Exception e => e -> IO a
throwIO e = IO (\_ -> primRaise (toException e))

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch (IO action) handler = IO (\w -> primCatch action select explainFailure w)
  where
    select thrown w = case fromException thrown of
      Just e -> unIO (handler e) w
      Nothing -> primRaise thrown

userError :: String -> IOError
userError message = IOError (IOErrorType "user error") "" message Nothing

ioError :: IOError -> IO a
ioError e = throwIO e
