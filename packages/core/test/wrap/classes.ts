// Compiled by `load` in each decorator mode, so that the tests run what `tsc` emits.
import type { CacheManager, Decorators } from 'tiercache'

type Work = (...args: unknown[]) => unknown
// biome-ignore lint/suspicious/noExplicitAny: it stands for a decorator of either mode
type AnyDecorator = any

/** An object with one method that has three decorators, top first. */
export function service(work: Work, [first, second, third]: AnyDecorator[], config?: AnyDecorator) {
  const nothing = () => {}
  @(config ?? nothing)
  class Service {
    tenant = 'acme'

    @(first ?? nothing)
    @(second ?? nothing)
    @(third ?? nothing)
    async call(...args: unknown[]) {
      return work.apply(this, args)
    }
  }
  return new Service()
}

export function users({ Cacheable, CacheConfig, CacheEvict, CachePut }: Decorators, work: Work) {
  @CacheConfig('users')
  class Users {
    @Cacheable()
    async find(id: number) {
      return work('find', id)
    }

    @Cacheable()
    async profile(id: number) {
      await null
      return { profile: await this.find(id) }
    }

    async both(one: number, other: number) {
      return [await this.find(one), await this.find(other)]
    }

    @CachePut({ key: (id) => id })
    async rename(_id: number, name: string) {
      return name
    }

    @CacheEvict()
    async remove(_id: number) {}

    @Cacheable({ key: () => 'count' })
    static async count() {
      return work('count')
    }
  }

  @CacheConfig({ tags: ['heir'] })
  class Tagged extends Users {}

  @CacheConfig('admins')
  class Admins extends Users {}

  class Overriding extends Users {
    @Cacheable()
    override async find(id: number) {
      return `${await super.find(id)}!`
    }
  }
  return { Users, Tagged, Admins, Overriding }
}

export function injected({ Cacheable }: Decorators<{ manager: CacheManager }>, work: Work) {
  class Injected {
    manager: CacheManager

    constructor(manager: CacheManager) {
      this.manager = manager
    }

    @Cacheable('users')
    async find(id: number) {
      return work(id)
    }
  }
  return Injected
}

export function misplaced(decorator: AnyDecorator) {
  return {
    field() {
      class Misplaced {
        @decorator find = async () => 1
      }
      return Misplaced
    },
    getter() {
      class Misplaced {
        @decorator get find() {
          return async () => 1
        }
      }
      return Misplaced
    },
    method() {
      class Misplaced {
        @decorator async find() {}
      }
      return Misplaced
    },
    class() {
      @decorator
      class Misplaced {}
      return Misplaced
    },
  }
}
