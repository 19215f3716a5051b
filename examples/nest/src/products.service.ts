import { Inject, Injectable } from '@nestjs/common'
import { CacheManager } from 'tiercache'
import { Cacheable, CacheConfig, CacheEvict, CachePut } from './caching.ts'
import { type Product, ProductsRepository } from './products.repository.ts'

@Injectable()
@CacheConfig('products')
export class ProductsService {
  constructor(
    @Inject(CacheManager) readonly caches: CacheManager,
    @Inject(ProductsRepository) private readonly repository: ProductsRepository,
  ) {}

  @Cacheable()
  find(id: number): Promise<Product | null> {
    return this.repository.find(id)
  }

  @Cacheable('catalogue')
  list(): Promise<Product[]> {
    return this.repository.list()
  }

  @CachePut({ resultKey: (product) => product.id })
  @CacheEvict({ cache: 'catalogue', all: true })
  create(name: string): Promise<Product> {
    return this.repository.insert(name)
  }

  // Two renames that race could put their rows in the wrong order. Evictions have no order to get wrong.
  @CacheEvict({ key: (id) => id })
  @CacheEvict({ cache: 'catalogue', all: true })
  rename(id: number, name: string): Promise<Product | null> {
    return this.repository.rename(id, name)
  }

  @CacheEvict()
  @CacheEvict({ cache: 'catalogue', all: true })
  remove(id: number): Promise<void> {
    return this.repository.delete(id)
  }
}
