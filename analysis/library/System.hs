{- INCOMPLETE -}
module System (ExitCode(..), getArgs, getProgName, getEnv, exitWith, exitFailure) where

import System.Environment
import System.Exit
