{- INTERFACE -}
{- INCOMPLETE -}
module System.FilePath
  ( FilePath, pathSeparator, isPathSeparator, (</>), (<.>), (-<.>), combine, joinPath, splitPath,
    splitDirectories, splitFileName, splitExtension, splitExtensions, takeExtension, takeExtensions,
    dropExtension, dropExtensions, addExtension, replaceExtension, hasExtension, isExtensionOf,
    takeFileName, dropFileName, replaceFileName, takeBaseName, replaceBaseName, takeDirectory,
    replaceDirectory, addTrailingPathSeparator, dropTrailingPathSeparator, normalise, makeRelative,
    equalFilePath, isAbsolute, isRelative, isValid
  ) where

infixr 7 <.>, -<.>
infixr 5 </>

pathSeparator :: Char
isPathSeparator :: Char -> Bool
(</>), (<.>), (-<.>), combine, makeRelative :: FilePath -> FilePath -> FilePath
addExtension, replaceExtension, replaceFileName, replaceBaseName, replaceDirectory :: FilePath -> String -> FilePath
joinPath :: [FilePath] -> FilePath
splitPath, splitDirectories :: FilePath -> [FilePath]
splitFileName, splitExtension, splitExtensions :: FilePath -> (String, String)
takeExtension, takeExtensions, takeBaseName :: FilePath -> String
dropExtension, dropExtensions, takeFileName, dropFileName, takeDirectory, normalise :: FilePath -> FilePath
addTrailingPathSeparator, dropTrailingPathSeparator :: FilePath -> FilePath
hasExtension, isAbsolute, isRelative, isValid :: FilePath -> Bool
isExtensionOf, equalFilePath :: FilePath -> FilePath -> Bool
