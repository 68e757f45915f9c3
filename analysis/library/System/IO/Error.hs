{- INCOMPLETE -}
module System.IO.Error
  ( IOError, userError, mkIOError, ioError, catchIOError, tryIOError, modifyIOError, IOErrorType,
    ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetFileName, isAlreadyExistsError,
    isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError, isIllegalOperation,
    isPermissionError, isUserError, alreadyExistsErrorType, doesNotExistErrorType,
    alreadyInUseErrorType, fullErrorType, eofErrorType, illegalOperationErrorType,
    permissionErrorType, userErrorType
  ) where

import Thunkscope.Exception
import Thunkscope.IO (Handle)

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind place handle file = IOError kind place (maybe "" show handle) file

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError action handler = catch action handler

tryIOError :: IO a -> IO (Either IOError a)
tryIOError action = fmap Right action `catch` \e -> return (Left e)

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError f action = action `catch` \e -> ioError (f e)

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType (IOError kind _ _ _) = kind

ioeGetLocation, ioeGetErrorString :: IOError -> String
ioeGetLocation (IOError _ place _ _) = place
ioeGetErrorString (IOError kind _ description _) =
  if kind == userErrorType then description else show kind

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName (IOError _ _ _ file) = file

alreadyExistsErrorType :: IOErrorType
alreadyExistsErrorType = IOErrorType "already exists"

isAlreadyExistsError :: IOError -> Bool
isAlreadyExistsError e = ioeGetErrorType e == alreadyExistsErrorType

doesNotExistErrorType :: IOErrorType
doesNotExistErrorType = IOErrorType "does not exist"

isDoesNotExistError :: IOError -> Bool
isDoesNotExistError e = ioeGetErrorType e == doesNotExistErrorType

alreadyInUseErrorType :: IOErrorType
alreadyInUseErrorType = IOErrorType "resource busy"

isAlreadyInUseError :: IOError -> Bool
isAlreadyInUseError e = ioeGetErrorType e == alreadyInUseErrorType

fullErrorType :: IOErrorType
fullErrorType = IOErrorType "resource exhausted"

isFullError :: IOError -> Bool
isFullError e = ioeGetErrorType e == fullErrorType

eofErrorType :: IOErrorType
eofErrorType = IOErrorType "end of file"

isEOFError :: IOError -> Bool
isEOFError e = ioeGetErrorType e == eofErrorType

illegalOperationErrorType :: IOErrorType
illegalOperationErrorType = IOErrorType "illegal operation"

isIllegalOperation :: IOError -> Bool
isIllegalOperation e = ioeGetErrorType e == illegalOperationErrorType

permissionErrorType :: IOErrorType
permissionErrorType = IOErrorType "permission denied"

isPermissionError :: IOError -> Bool
isPermissionError e = ioeGetErrorType e == permissionErrorType

userErrorType :: IOErrorType
userErrorType = IOErrorType "user error"

isUserError :: IOError -> Bool
isUserError e = ioeGetErrorType e == userErrorType
