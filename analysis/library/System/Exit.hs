module System.Exit (ExitCode(..), exitWith, exitFailure, exitSuccess, die) where

import Thunkscope.Base
import Thunkscope.Exception
import Thunkscope.IO

exitWith :: ExitCode -> IO a
exitWith code = IO (\_ -> primExit (case code of { ExitSuccess -> 0; ExitFailure n -> n }))

exitFailure, exitSuccess :: IO a
exitFailure = exitWith (ExitFailure 1)
exitSuccess = exitWith ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
