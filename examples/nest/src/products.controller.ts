import {
  BadRequestException,
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Inject,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  Put,
} from '@nestjs/common'
import type { Product } from './products.repository.ts'
import { ProductsService } from './products.service.ts'

@Controller('products')
export class ProductsController {
  constructor(@Inject(ProductsService) private readonly products: ProductsService) {}

  @Get()
  list(): Promise<Product[]> {
    return this.products.list()
  }

  @Get(':id')
  async find(@Param('id', ParseIntPipe) id: number): Promise<Product> {
    return found(await this.products.find(id))
  }

  @Post()
  create(@Body('name') name: unknown): Promise<Product> {
    return this.products.create(checkedName(name))
  }

  @Put(':id')
  async rename(@Param('id', ParseIntPipe) id: number, @Body('name') name: unknown): Promise<Product> {
    return found(await this.products.rename(id, checkedName(name)))
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param('id', ParseIntPipe) id: number): Promise<void> {
    return this.products.remove(id)
  }
}

function found(product: Product | null): Product {
  if (product === null) throw new NotFoundException()
  return product
}

function checkedName(name: unknown): string {
  if (typeof name !== 'string' || name === '')
    throw new BadRequestException('name must be a non-empty string')
  return name
}
