{- INTERFACE -}
{- INCOMPLETE -}
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, SCC(..), Tree(..), Forest, bcc, buildG, components, dff,
    dfs, edges, flattenSCC, flattenSCCs, graphFromEdges, graphFromEdges', indegree, outdegree, path,
    reachable, reverseTopSort, scc, stronglyConnComp, stronglyConnCompR, topSort, transposeG,
    vertices
  ) where

import Data.Array (Array)
import Data.Tree (Forest, Tree (..))

type Vertex = Int
type Table a = Array Vertex a
type Graph = Table [Vertex]
type Edge = (Vertex, Vertex)
type Bounds = (Vertex, Vertex)

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex] deriving (Eq, Show, Read)

instance Functor SCC
instance Foldable SCC
instance Traversable SCC

{- STRICTNESS bcc : L -}
bcc :: Graph -> Forest [Vertex]

{- STRICTNESS buildG : L -> L -}
buildG :: Bounds -> [Edge] -> Graph

{- STRICTNESS components : L -}
components :: Graph -> Forest Vertex

{- STRICTNESS dff : L -}
dff :: Graph -> Forest Vertex

{- STRICTNESS dfs : L -> L -}
dfs :: Graph -> [Vertex] -> Forest Vertex

{- STRICTNESS edges : L -}
edges :: Graph -> [Edge]

{- STRICTNESS flattenSCC : L -}
flattenSCC :: SCC vertex -> [vertex]

{- STRICTNESS flattenSCCs : L -}
flattenSCCs :: [SCC a] -> [a]

{- STRICTNESS graphFromEdges : L -}
graphFromEdges
  :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)

{- STRICTNESS graphFromEdges' : L -}
graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))

{- STRICTNESS indegree : L -}
indegree :: Graph -> Array Vertex Int

{- STRICTNESS outdegree : L -}
outdegree :: Graph -> Array Vertex Int

{- STRICTNESS path : L -> L -> L -}
path :: Graph -> Vertex -> Vertex -> Bool

{- STRICTNESS reachable : L -> L -}
reachable :: Graph -> Vertex -> [Vertex]

{- STRICTNESS reverseTopSort : L -}
reverseTopSort :: Graph -> [Vertex]

{- STRICTNESS scc : L -}
scc :: Graph -> Forest Vertex

{- STRICTNESS stronglyConnComp : L -}
stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]

{- STRICTNESS stronglyConnCompR : L -}
stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]

{- STRICTNESS topSort : L -}
topSort :: Graph -> [Vertex]

{- STRICTNESS transposeG : L -}
transposeG :: Graph -> Graph

{- STRICTNESS vertices : L -}
vertices :: Graph -> [Vertex]
