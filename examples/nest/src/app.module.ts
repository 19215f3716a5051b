import { Module } from '@nestjs/common'
import { CachingModule } from './caching.ts'
import { ProductsController } from './products.controller.ts'
import { ProductsRepository } from './products.repository.ts'
import { ProductsService } from './products.service.ts'

@Module({
  imports: [CachingModule],
  controllers: [ProductsController],
  providers: [ProductsRepository, ProductsService],
})
export class AppModule {}
